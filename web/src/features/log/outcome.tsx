import { Fragment, type ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
import { channelsOf, describeChannels } from '@shared/alert/channel';
import { describeDelivery, otherOutcomes } from '@shared/alert/delivery';
import { channelOutcomes } from '@shared/alert/ipaws-outcome';
import { describeState, type AlertState } from '@shared/alert/life-cycle';
import { capitalized } from '@shared/text/words';
import { ChannelOutcomes } from '@web/components/channel-outcomes';
import { Badge, type Tone } from '@web/components/notice';
import styles from './log.module.css';

const PROOF_TONES = { 'heard-back': 'good', 'not-heard': 'failed', 'no-return-input': 'info' } as const;

const TONES: Record<Exclude<AlertState['status'], 'sent'>, Tone> = {
  released: 'info',
  'on-air': 'info',
  published: 'info',
  staged: 'info',
  'not-for-stations': 'info',
  aborted: 'warning',
  lapsed: 'warning',
  failed: 'failed',
  unknown: 'failed',
};

function toneOf(state: AlertState): Tone {
  if (state.status !== 'sent') return TONES[state.status];
  return state.abortAsked ? 'failed' : PROOF_TONES[state.proof.kind];
}

function Line({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <span>
      <Badge tone={tone}>{children}</Badge>
    </span>
  );
}

/** How an alert fared on each channel, by each route that it took. */
export function Outcome({ alert }: { alert: Alert }): ReactNode {
  const { state, draft, headers, requested } = alert;
  const others = channelsOf(draft).filter((channel) => channel !== 'eas');
  const practiced = draft.mode === 'practice' && others.length > 0;
  return (
    <span className={styles.alert}>
      {state.status !== 'not-for-stations' && (
        <Line tone={toneOf(state)}>
          {headers.length > 0 && others.length > 0 && 'Stations: '}
          {describeState(state)}
        </Line>
      )}
      {practiced && <Line tone="info">{capitalized(describeChannels(others))}: practice, nothing posted</Line>}
      {otherOutcomes(alert).map((delivery) => (
        <Fragment key={delivery.route}>
          {delivery.route === 'ipaws' && <ChannelOutcomes outcomes={channelOutcomes(delivery.outcome)} />}
          {delivery.route === 'hand' && <Line tone="warning">{describeDelivery(delivery)}</Line>}
          {delivery.route === 'feed' && <small>{describeDelivery(delivery)}</small>}
        </Fragment>
      ))}
      {requested && <Line tone="info">Stations: requested of {requested.of}</Line>}
    </span>
  );
}
