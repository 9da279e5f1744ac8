import type { Alert } from '@shared/alert/alert';
import type { Mode } from '@shared/alert/draft';
import type { Program } from '@shared/same/program';
import { timeline } from '@shared/same/sequence';
import { withAirLock } from '@web/state/sound/air-lock';
import { openLine, voiceAtRate, type Line } from '@web/state/sound/line';
import { stopMonitor } from '@web/state/sound/monitor';
import { soundSettings } from '@web/state/sound/settings';
import { loadVoice } from '@web/state/voice';
import type { Airing } from './air';
import { clearToPlay } from './clearance';
import { follow, recordUnplayed } from './follow';
import { DESTINATIONS, ledger, subjectOf } from './ledger';
import { listenBack } from './listen-back';

export const EOM_FIRST = 'Send the EOM that is owed first. Stations may still be relaying the last alert.';

interface Order {
  mode: Mode;
  voiceId: string | undefined;
  release: () => Promise<Alert>;
  /** Has no effect once the sound has begun. */
  calledOff: AbortSignal;
}

async function voiceFor(line: Line, voiceId: string | undefined): Promise<Float32Array | undefined> {
  return voiceId === undefined ? undefined : voiceAtRate(await loadVoice(voiceId), line.sampleRate);
}

/** All that waits on the server. There is no program for an alert that went by the feed alone. */
async function obtain(line: Line, order: Order): Promise<{ alert: Alert; program?: Program }> {
  await voiceFor(line, order.voiceId);
  const alert = await order.release();
  if (alert.delivery === 'feed') return { alert };
  if (alert.delivery !== DESTINATIONS[order.mode])
    throw new Error('This alert is of the other mode. Nothing was played.');

  const { headers, attention } = alert;
  const program: Program = { kind: 'alert', headers, attention, voice: await voiceFor(line, alert.voice?.id) };
  await clearToPlay(alert, order.calledOff);
  return { alert, program };
}

/** Frees the air at once for a corrected alert. The work goes on, to log what became of this one. */
function unlessCalledOff<Value>(calledOff: AbortSignal, work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    calledOff.addEventListener('abort', () => reject(calledOff.reason as Error));
    work.then(resolve, reject);
  });
}

function begin(line: Line, alert: Alert, program: Program): Airing {
  const subject = subjectOf(alert);
  try {
    ledger.update({ playing: [...ledger.read().playing, subject] });
    return { subject, deviceName: line.route.device.name, parts: timeline(alert), playback: line.play(program) };
  } catch (error) {
    recordUnplayed(subject, error instanceof Error ? error.message : 'The sound could not be started.');
    throw error;
  }
}

/**
 * Releases an alert and plays it. Whatever can fail on this workstation is tried before the release, so that a fault
 * leaves nothing in the log and nothing on air. Resolves when the sound begins, and holds the air until it ends.
 */
export function transmit(order: Order): Promise<Alert> {
  const { mode, calledOff } = order;
  return new Promise((begun, refused) => {
    withAirLock(async () => {
      if (mode === 'live' && ledger.read().eomOwed.some((debt) => debt.mode === 'live')) throw new Error(EOM_FIRST);
      stopMonitor();
      const line = await openLine(DESTINATIONS[mode]);
      try {
        calledOff.throwIfAborted();
        const { alert, program } = await unlessCalledOff(calledOff, obtain(line, order));
        const provable = mode === 'live' && soundSettings.read().returnInput !== undefined;
        const followed =
          program && follow(begin(line, alert, program), provable ? listenBack(alert.headers) : undefined);
        begun(alert);
        await followed;
      } finally {
        line.close();
      }
    }).catch(refused);
  });
}
