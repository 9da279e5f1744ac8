import { RELAY_MINUTES, type Proof } from '@shared/alert/life-cycle';
import type { Ending } from '@web/same-worklet/playback';
import { alarm } from '@web/state/sound/monitor';
import { trustEncoder } from '@web/state/sound/settings';
import { useAir, type Airing, type Outcome } from './air';
import { ledger, without, type Subject } from './ledger';
import type { Listening } from './listen-back';
import { report } from './outbox';

/** A cable returns the EOM at once. This allows for an input's buffers. */
const ECHO_SECONDS = 2;

/** Strikes the alert off the list of those playing, in the same write as any EOM that it leaves owed. */
function strikeOut(subject: Subject, eomOwedBecause?: string): void {
  const { playing, eomOwed } = ledger.read();
  ledger.update({
    playing: without(playing, subject.alertId),
    eomOwed:
      eomOwedBecause === undefined
        ? eomOwed
        : [...without(eomOwed, subject.alertId), { ...subject, cause: eomOwedBecause }],
  });
}

export function recordUnplayed(subject: Subject, reason: string): void {
  report(subject, { type: 'unplayed', reason });
  strikeOut(subject);
}

/** For an alert that is listed as playing when no tab is playing it. */
export function recordLoss(subject: Subject): void {
  report(subject, { type: 'lost' });
  strikeOut(subject, 'Outcome unknown: the page closed while it played.');
}

async function awaitRelay(subject: Subject, listening: Listening): Promise<void> {
  const proof = await listening.proofWithin(60 * RELAY_MINUTES);
  listening.stop();
  if (proof.kind !== 'heard-back') return;
  report(subject, { type: 'proved', proof });
  const { outcome } = useAir.getState();
  if (outcome?.subject.alertId === subject.alertId && outcome.state.status === 'sent') {
    useAir.setState({ outcome: { subject, state: { ...outcome.state, proof } } });
  }
}

async function record(
  subject: Subject,
  ending: Ending,
  listening: Listening | undefined,
): Promise<Outcome | undefined> {
  if (ending.kind === 'unopened') {
    if ((await listening?.proofWithin(ECHO_SECONDS))?.kind === 'heard-back') {
      trustEncoder();
      return record(subject, { kind: 'finished', underruns: undefined }, listening);
    }
    listening?.stop();
    report(subject, { type: 'failed', reason: ending.reason, silent: true });
    strikeOut(subject);
    alarm();
    return { subject, state: { status: 'failed', reason: ending.reason, eomOwed: false } };
  }
  if (ending.kind === 'finished') {
    const proof: Proof = listening ? await listening.proofWithin(ECHO_SECONDS) : { kind: 'no-return-input' };
    report(subject, { type: 'finished', proof, underruns: ending.underruns });
    strikeOut(subject);
    if (listening && proof.kind === 'not-heard') {
      alarm();
      void awaitRelay(subject, listening);
    } else listening?.stop();
    return { subject, state: { status: 'sent', proof, underruns: ending.underruns } };
  }
  listening?.stop();
  if (ending.kind === 'aborted') {
    report(subject, { type: 'aborted' });
    strikeOut(subject);
    return { subject, state: { status: 'aborted' } };
  }
  // The EOM that is now owed has its own notice, which gives the reason.
  const reason = ending.kind === 'failed' ? ending.reason : 'The sound was stopped.';
  report(subject, { type: 'failed', reason });
  strikeOut(subject, `Failed: ${reason}`);
  alarm();
  return undefined;
}

/** Shows an alert while it plays, then records what really happened to it. */
export async function follow(airing: Airing, listening: Listening | undefined): Promise<void> {
  useAir.setState({ airing, outcome: undefined });
  const outcome = await record(airing.subject, await airing.playback.ended, listening);
  useAir.setState({ airing: undefined, outcome });
}
