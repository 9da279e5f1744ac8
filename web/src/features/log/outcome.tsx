import type { ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
import { describeDelivery, otherOutcomes, playedOutcome } from '@shared/alert/delivery';
import { channelOutcomes } from '@shared/alert/ipaws-outcome';
import { describeState, type AlertState } from '@shared/alert/life-cycle';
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

/** How an alert fared by each route that it took. */
export function Outcome({ alert }: { alert: Alert }): ReactNode {
  const { state } = alert;
  const tone = state.status === 'sent' ? PROOF_TONES[state.proof.kind] : TONES[state.status];
  return (
    <span className={styles.alert}>
      {playedOutcome(alert) && (
        <span>
          <Badge tone={tone}>{describeState(state)}</Badge>
        </span>
      )}
      {otherOutcomes(alert).map((delivery) =>
        delivery.route === 'ipaws' ? (
          <ChannelOutcomes key={delivery.route} outcomes={channelOutcomes(delivery.outcome)} />
        ) : delivery.route === 'hand' ? (
          <span key={delivery.route}>
            <Badge tone="warning">{describeDelivery(delivery)}</Badge>
          </span>
        ) : (
          <small key={delivery.route}>{describeDelivery(delivery)}</small>
        ),
      )}
    </span>
  );
}
