import type { Proof } from '@shared/alert/life-cycle';
import { onReturn } from '@web/state/sound/return-input';
import { judgeProof } from './proof';

/** More than any alert and its relay can hold. The oldest go first. */
const MAX_BURSTS = 1000;

export interface Listening {
  /** Resolves as soon as the alert has been heard back, or after `seconds` without it. */
  proofWithin(seconds: number): Promise<Proof>;
  stop(): void;
}

/** Begins to collect what the return input hears. Nothing from before this call can count. */
export function listenBack(headers: readonly string[]): Listening {
  const bursts: string[] = [];
  let proof: Proof = { kind: 'not-heard' };
  let onHeard = (): void => undefined;

  const stop = onReturn((message) => {
    if (message.type !== 'heard' || message.event.kind !== 'burst' || proof.kind === 'heard-back') return;
    if (bursts.push(message.event.text) > MAX_BURSTS) bursts.shift();
    proof = judgeProof(headers, bursts);
    if (proof.kind === 'heard-back') onHeard();
  });

  return {
    stop,
    proofWithin: (seconds) =>
      new Promise((resolve) => {
        onHeard = () => resolve(proof);
        setTimeout(onHeard, proof.kind === 'heard-back' ? 0 : 1000 * seconds);
      }),
  };
}
