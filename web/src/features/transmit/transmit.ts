import type { Alert } from '@shared/alert/alert';
import type { Mode } from '@shared/alert/draft';
import { voiceAtRate, type Line } from '@web/state/sound/line';
import { loadVoice } from '@web/state/voice';
import { clearToPlay } from './clearance';
import { holdAir, playCleared } from './hold-air';
import { DESTINATIONS, subjectOf } from './ledger';

interface Order {
  mode: Mode;
  voiceId: string | undefined;
  release: () => Promise<Alert>;
  /** Has no effect once the sound has begun. */
  calledOff: AbortSignal;
}

/** False for an alert that went by the feed alone, or to a console at an earlier press whose answer was lost. */
const playsHere = ({ delivery, byConsole }: Alert): boolean => delivery !== 'feed' && !byConsole;

async function voiceFor(line: Line, voiceId: string | undefined): Promise<Float32Array | undefined> {
  return voiceId === undefined ? undefined : voiceAtRate(await loadVoice(voiceId), line.sampleRate);
}

/** All that waits on the server. */
async function obtain(line: Line, order: Order): Promise<{ alert: Alert; voice?: Float32Array | undefined }> {
  await voiceFor(line, order.voiceId);
  const alert = await order.release();
  if (!playsHere(alert)) return { alert };
  if (alert.delivery !== DESTINATIONS[order.mode])
    throw new Error('This alert is of the other mode. Nothing was played.');

  const voice = await voiceFor(line, alert.voice?.id);
  await clearToPlay(alert, order.calledOff);
  return { alert, voice };
}

/** Frees the air at once for a corrected alert. The work goes on, to log what became of this one. */
function unlessCalledOff<Value>(calledOff: AbortSignal, work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    calledOff.addEventListener('abort', () => reject(calledOff.reason as Error));
    work.then(resolve, reject);
  });
}

/**
 * Releases an alert and plays it. Whatever can fail on this workstation is tried before the release, so that a fault
 * leaves nothing in the log and nothing on air. Resolves when the sound begins, and holds the air until it ends.
 */
export function transmit(order: Order): Promise<Alert> {
  const { mode, calledOff } = order;
  return new Promise((begun, refused) => {
    holdAir(mode, async (line) => {
      calledOff.throwIfAborted();
      const { alert, voice } = await unlessCalledOff(calledOff, obtain(line, order));
      const followed = playsHere(alert) && playCleared(line, { subject: subjectOf(alert), playable: alert, voice });
      begun(alert);
      await followed;
    }).catch(refused);
  });
}
