import { useEffect, useEffectEvent } from 'react';
import { wasAborted } from '@shared/alert/life-cycle';
import { useAir, type Outcome } from './air';

function wentWell(state: Outcome['state']): boolean {
  if (state.status !== 'sent') return state.status === 'eom-sent';
  return !wasAborted(state) && !state.underruns && state.proof.kind !== 'not-heard';
}

/** Good news of the last alert goes when she opens the next one's review, above which it would seem to be of that one. */
export function usePutAway(state: Outcome['state'] | undefined, dismiss: () => void): void {
  const putAway = useEffectEvent(() => state && wentWell(state) && dismiss());
  useEffect(() => useAir.subscribe((now, before) => now.reviewedAt !== before.reviewedAt && putAway()), []);
}
