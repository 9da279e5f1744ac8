import type { ReactNode } from 'react';
import { describeState, type AlertState } from '@shared/alert/life-cycle';
import { Badge, type Tone } from '@web/components/notice';

const PROOF_TONES = { 'heard-back': 'good', 'not-heard': 'failed', 'no-return-input': 'info' } as const;

const TONES: Record<Exclude<AlertState['status'], 'sent'>, Tone> = {
  released: 'info',
  'on-air': 'info',
  published: 'info',
  staged: 'info',
  aborted: 'warning',
  lapsed: 'warning',
  failed: 'failed',
  unknown: 'failed',
};

export function Outcome({ state }: { state: AlertState }): ReactNode {
  const tone = state.status === 'sent' ? PROOF_TONES[state.proof.kind] : TONES[state.status];
  return <Badge tone={tone}>{describeState(state)}</Badge>;
}
