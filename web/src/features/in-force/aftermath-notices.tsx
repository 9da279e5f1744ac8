import type { ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
import { channelsOf, goesTo } from '@shared/alert/channel';
import { stateOn } from '@shared/alert/channel-state';
import { describeStanding, statusByPlace } from '@shared/alert/in-force';
import { retracts } from '@shared/alert/kind';
import { endedShort } from '@shared/alert/life-cycle';
import { getAlert } from '@shared/api/alerts';
import type { StateGeography } from '@shared/geography/state';
import { ButtonLink } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';
import { FccReport } from '@web/state/fcc-report';
import { useAlertsInForce } from '@web/state/in-force';

function Correcting({ alert, falseId }: { alert: Alert; falseId: string }): ReactNode {
  const falseAlert = useApi(getAlert, { params: { id: falseId } }).data;
  const short = channelsOf(alert.draft).some((channel) => endedShort(stateOn(alert, channel)));
  // What a correction takes back may itself be an all clear or a correction, and then the alert was not the false one.
  const wrong = retracts(falseAlert?.draft.follows?.kind) ? 'mistaken message' : 'false alert';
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
export function AftermathNotices({ alert, geography }: { alert: Alert; geography: StateGeography }): ReactNode {
  const { mode, plan, follows } = alert.draft;
  const accounted = useAlertsInForce(mode, plan, alert.id)?.find(({ id }) => id === alert.id);
  const unexplained =
    stateOn(alert, 'phones').status === 'aborted' &&
    goesTo(alert.draft, 'phones') &&
    accounted?.account.fates.every(({ by }) => !by);
  return (
    <>
      {accounted &&
        statusByPlace(accounted).map(
          (part) =>
            part.by && (
              <Notice
                key={`${part.by.id} ${part.channels.join()}`}
                tone={part.kind === 'doubtful' ? 'warning' : 'info'}
                title={`${describeStanding(accounted, part, geography)}.`}
                actions={<ButtonLink to={`/alerts/${part.by.id}`}>What followed</ButtonLink>}
              />
            ),
        )}
      {unexplained && (
        <Notice tone="warning" title="An abort tells nobody.">
          Phones that had this alert still show it. If it was false, correct it.
        </Notice>
      )}
      {follows?.kind === 'correction' && <Correcting alert={alert} falseId={follows.alertId} />}
    </>
  );
}
