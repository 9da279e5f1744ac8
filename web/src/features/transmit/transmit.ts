import type { Alert } from '@shared/alert/alert';
import type { Mode } from '@shared/alert/draft';
import { describeState, LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { reportAlertEvent } from '@shared/api/alerts';
import type { Program } from '@shared/same/program';
import { timeline } from '@shared/same/sequence';
import { ApiError, call } from '@web/state/api';
import { withAirLock } from '@web/state/sound/air-lock';
import { openLine, voiceAtRate, type Line } from '@web/state/sound/line';
import { stopMonitor } from '@web/state/sound/monitor';
import { soundSettings } from '@web/state/sound/settings';
import { loadVoice } from '@web/state/voice';
import { useAir, type Airing } from './air';
import { follow, recordUnplayed } from './follow';
import { DESTINATIONS, ledger, subjectOf } from './ledger';
import { listenBack } from './listen-back';

export const EOM_FIRST = 'Send the EOM that is owed first. Stations may still be relaying the last alert.';

const TOO_LATE = 'The server answered too late, so nothing was played.';
const CALLED_OFF = 'The sender left the review before the server answered.';

export interface Order {
  release: () => Promise<Alert>;
  /** True once the sender is no longer waiting for it. */
  calledOff: () => boolean;
}

async function voiceFor(line: Line, voiceId: string | undefined): Promise<Float32Array | undefined> {
  return voiceId === undefined ? undefined : voiceAtRate(await loadVoice(voiceId), line.sampleRate);
}

/** The server grants this once for each alert, which is what keeps two consoles from both playing it. */
async function askToStart(alert: Alert): Promise<void> {
  const askedAt = Date.now();
  const late = (): boolean => Date.now() - askedAt > 1000 * LAPSE_SECONDS;
  let reason = TOO_LATE;
  let refused = false;
  try {
    await call(reportAlertEvent, { params: { id: alert.id }, body: { type: 'started' } });
    if (!late()) return;
  } catch (error) {
    refused = error instanceof ApiError && error.status >= 400 && error.status < 500;
    if (!refused) reason = 'The server did not answer, so nothing was played.';
    else if (!late()) throw error;
  }
  // A refusal can mean that another console is playing this alert. Its outcome is not ours to report.
  if (!refused) recordUnplayed(subjectOf(alert), reason);
  throw new Error(`${reason} Check the server, then send it again.`);
}

async function begin(line: Line, alert: Alert, { calledOff }: Order): Promise<Airing> {
  if (alert.state.status !== 'released') {
    throw new Error(
      `This alert was released already, and the log says: ${describeState(alert.state)}. Nothing was played.`,
    );
  }
  const { headers, attention } = alert;
  const program: Program = { kind: 'alert', headers, attention, voice: await voiceFor(line, alert.voice?.id) };
  if (!calledOff()) await askToStart(alert);

  const subject = subjectOf(alert);
  if (calledOff()) {
    recordUnplayed(subject, CALLED_OFF);
    useAir.setState({ outcome: { subject, state: { status: 'lapsed' } } });
    throw new Error(CALLED_OFF);
  }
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
export function transmit(mode: Mode, voiceId: string | undefined, order: Order): Promise<Alert> {
  return new Promise((begun, refused) => {
    withAirLock(async () => {
      if (mode === 'live' && ledger.read().eomOwed.some((debt) => debt.mode === 'live')) throw new Error(EOM_FIRST);
      stopMonitor();
      const line = await openLine(DESTINATIONS[mode]);
      try {
        await voiceFor(line, voiceId);
        const alert = await order.release();
        if (alert.delivery === 'feed') {
          begun(alert);
          return;
        }
        if (alert.delivery !== DESTINATIONS[mode])
          throw new Error('This alert is of the other mode. Nothing was played.');

        const airing = await begin(line, alert, order);
        const provable = mode === 'live' && soundSettings.read().returnInput !== undefined;
        const followed = follow(airing, provable ? listenBack(alert.headers) : undefined);
        begun(alert);
        await followed;
      } finally {
        line.close();
      }
    }).catch(refused);
  });
}
