import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { LIVE_ROLES } from '@shared/accounts/roles';
import type { Alert } from '@shared/alert/alert';
import { ipawsOutcomeOf } from '@shared/alert/delivery';
import {
  channelDetail,
  channelHeadline,
  channelOutcomes,
  wentWrong,
  type ChannelOutcome,
} from '@shared/alert/ipaws-outcome';
import { listIpawsAlarms, silenceIpawsAlarm } from '@shared/api/ipaws';
import { eventName } from '@shared/same/event-codes';
import { Button, ButtonLink } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { useAction, useApi } from '@web/state/api';
import { useHolds } from '@web/state/session';
import { useAlarmSound } from '@web/state/sound/use-alarm-sound';

/** More would push the page off the screen. The next appears as one is seen. */
const MOST_NOTICES = 2;

function adviceOn(wrong: readonly ChannelOutcome[]): string {
  if (wrong.every(({ kind }) => kind === 'cancel')) return 'What was to be canceled may still be going out.';
  if (wrong.every(({ channel }) => channel === 'eas')) return 'Your other routes to stations do not depend on this.';
  return wrong.some(({ status }) => status === 'unknown')
    ? 'It may have gone out: find out before you send it again.'
    : 'Reach them another way, or mend the cause and send it again.';
}

function Alarm({ alert }: { alert: Alert }): ReactNode {
  const { pathname } = useLocation();
  const silence = useAction(silenceIpawsAlarm);
  const wrong = channelOutcomes(ipawsOutcomeOf(alert) ?? { messages: [] }).filter(wentWrong);
  const page = `/alerts/${alert.id}`;
  return (
    <Notice
      tone="failed"
      title={`${eventName(alert.draft.event)}. ${wrong.map(channelHeadline).join('. ')}.`}
      actions={
        <>
          {pathname !== page && <ButtonLink to={page}>Open the alert</ButtonLink>}
          <Button busy={silence.isPending} onClick={() => silence.mutate({ params: { id: alert.id } })}>
            I have seen this
          </Button>
        </>
      }
    >
      {[...new Set(wrong.map(channelDetail))].join(' ')} {!wrong.some(({ trying }) => trying) && adviceOn(wrong)}
    </Notice>
  );
}

/** On every page, in either mode, until somebody at the agency has seen it. */
export function IpawsAlarms(): ReactNode {
  const alerts = useApi(listIpawsAlarms, {}, { enabled: useHolds(LIVE_ROLES) }).data ?? [];
  useAlarmSound(alerts[0]?.id);
  return alerts.slice(0, MOST_NOTICES).map((alert) => <Alarm key={alert.id} alert={alert} />);
}
