import type { ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
import { endedShort } from '@shared/alert/life-cycle';
import { standingOnBoard } from '@shared/alert/standing';
import { getAlert, listFollowUps } from '@shared/api/alerts';
import { ButtonLink } from '@web/components/button';
import { FccReport } from '@web/components/fcc-report';
import { Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';

function Correcting({ alert, falseId }: { alert: Alert; falseId: string }): ReactNode {
  const falseAlert = useApi(getAlert, { params: { id: falseId } }).data;
  const short = endedShort(alert.state);
  // What a correction takes back may itself be an all clear or a correction, and then the alert was not the false one.
  const wrong = alert.draft.follows?.after ? 'mistaken message' : 'false alert';
  return (
    <>
      <Notice
        tone={short ? 'failed' : 'info'}
        title={
          short
            ? `This correction may not have reached the public. Open the ${wrong} and correct it again.`
            : `This corrects a ${wrong}.`
        }
        actions={<ButtonLink to={`/alerts/${falseId}`}>The {wrong}</ButtonLink>}
      />
      {falseAlert && (
        <FccReport
          mode={alert.draft.mode}
          falseAlert={falseAlert}
          agency={alert.agency.name}
          correctedAt={short ? undefined : alert.issuedAt}
        />
      )}
    </>
  );
}

/** What has become of an alert since it was sent, and what is owed after a false one. */
export function AftermathNotices({ alert }: { alert: Alert }): ReactNode {
  const { mode, plan, follows } = alert.draft;
  const followUps = useApi(listFollowUps, { query: { mode, plan, alertId: alert.id } }).data ?? [];
  const { kind, words } = standingOnBoard(alert, followUps);
  const last = followUps.at(-1);
  return (
    <>
      {kind === 'superseded' && last && (
        <Notice
          tone="info"
          title={`${words}.`}
          actions={<ButtonLink to={`/alerts/${last.id}`}>What followed</ButtonLink>}
        />
      )}
      {follows?.kind === 'correction' && <Correcting alert={alert} falseId={follows.alertId} />}
    </>
  );
}
