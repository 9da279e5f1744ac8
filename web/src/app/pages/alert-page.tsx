import { lazy, Suspense, type ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import type { Alert } from '@shared/alert/alert';
import { describeAlertKind } from '@shared/alert/kind';
import { endedShort } from '@shared/alert/life-cycle';
import { getAlert } from '@shared/api/alerts';
import { getPlan } from '@shared/api/plans';
import { AlertMap } from '@web/app/alert-map';
import { Button, ButtonLink } from '@web/components/button';
import { Columns, Row, Stack } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { Page, Panel } from '@web/components/page';
import { CapLinks } from '@web/features/cap/cap-links';
import { AftermathNotices } from '@web/features/in-force/aftermath-notices';
import { FollowUpButtons } from '@web/features/in-force/follow-up-buttons';
import { AlertHistory, AlertRecord } from '@web/features/log/alert-record';
import { AbortButton } from '@web/features/phones/abort-button';
import { RequestedNotice } from '@web/features/requests/requested-notice';
import { ReplayButton } from '@web/features/voice/replay-button';
import { useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { DraftProvider } from '@web/state/draft-provider';
import { useSession } from '@web/state/session';

/** An alert that failed or was aborted can be sent again without being typed again. */
function ReuseButton({ alert }: { alert: Alert }): ReactNode {
  const { start } = useDraft();
  const navigate = useNavigate();
  function reuse(): void {
    // Only an alert that fell short can still answer its request, or stand as the follow-up that it was.
    const afresh = endedShort(alert.state) ? {} : { requestId: undefined, follows: undefined };
    start({ ...alert.draft, attested: [], ...afresh });
    void navigate('/compose');
  }
  return <Button onClick={reuse}>Open as a new draft</Button>;
}

const HandOver = lazy(async () => ({ default: (await import('@web/features/phones/hand-over')).HandOver }));

function AlertView({ alert }: { alert: Alert }): ReactNode {
  const { mode } = useSession();
  const { draft } = alert;
  const plan = useApi(getPlan, { params: { id: draft.plan } }).data;
  const handed = alert.deliveries.find((delivery) => delivery.route === 'hand')?.outcome.channels;
  return (
    <Page
      title={`${draft.mode === 'practice' ? 'Practice: ' : ''}${describeAlertKind(draft)}`}
      lead={
        mode === 'practice' && draft.mode === 'live' ? 'This is a real alert. Change to Live to act on it.' : undefined
      }
      actions={
        mode === draft.mode && (
          <DraftProvider key={mode} mode={mode}>
            <ReuseButton alert={alert} />
            <AbortButton alert={alert} />
            {plan && <FollowUpButtons plan={plan} alertId={alert.id} />}
          </DraftProvider>
        )
      }
    >
      {plan && <AftermathNotices alert={alert} geography={plan.geography} />}
      {alert.requested && <RequestedNotice id={alert.requested.id} />}
      {handed && (
        <Suspense>
          <HandOver alert={alert} channels={handed}>
            <CapLinks alert={alert} />
          </HandOver>
        </Suspense>
      )}
      <Columns wide>
        <Panel title="As released">
          <AlertRecord alert={alert} />
          <Row>
            {alert.voice && <ReplayButton voiceId={alert.voice.id} />}
            {!handed && <CapLinks alert={alert} />}
            {draft.requestId !== undefined && <ButtonLink to={`/requests/${draft.requestId}`}>The request</ButtonLink>}
          </Row>
        </Panel>
        <Stack>
          {plan && <AlertMap geography={plan.geography} draft={draft} />}
          <Panel title="What happened">
            <AlertHistory alert={alert} />
          </Panel>
        </Stack>
      </Columns>
    </Page>
  );
}

export function AlertPage(): ReactNode {
  const { id = '' } = useParams();
  return (
    <Loaded query={useApi(getAlert, { params: { id } })} failedTitle="This alert could not be shown">
      {(alert) => <AlertView alert={alert} />}
    </Loaded>
  );
}
