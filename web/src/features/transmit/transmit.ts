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
import type { Airing } from './air';
import { follow, recordUnplayed } from './follow';
import { DESTINATIONS, ledger, subjectOf } from './ledger';
import { listenBack } from './listen-back';

export const EOM_FIRST = 'Send the EOM that is owed first. Stations may still be relaying the last alert.';

async function voiceFor(line: Line, voiceId: string | undefined): Promise<Float32Array | undefined> {
  return voiceId === undefined ? undefined : voiceAtRate(await loadVoice(voiceId), line.sampleRate);
}

/** The server grants this once for each alert, which is what keeps two consoles from both playing it. */
async function askToStart(alert: Alert): Promise<void> {
  const askedAt = Date.now();
  let reason: string;
  try {
    await call(reportAlertEvent, { params: { id: alert.id }, body: { type: 'started' } });
    if (Date.now() - askedAt <= 1000 * LAPSE_SECONDS) return;
    reason = 'The server answered too late, so nothing was played.';
  } catch (error) {
    // A refusal can mean that another console is playing this alert. Its outcome is not ours to report.
    if (error instanceof ApiError && error.status >= 400 && error.status < 500) throw error;
    reason = 'The server did not answer, so nothing was played.';
  }
  recordUnplayed(subjectOf(alert), reason);
  throw new Error(`${reason} Check the server, then send it again.`);
}

async function begin(line: Line, alert: Alert): Promise<Airing> {
  if (alert.state.status !== 'released') {
    throw new Error(
      `This alert was released already, and the log says: ${describeState(alert.state)}. Nothing was played.`,
    );
  }
  const { headers, attention } = alert;
  const program: Program = { kind: 'alert', headers, attention, voice: await voiceFor(line, alert.voice?.id) };
  await askToStart(alert);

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
 * Releases an alert and plays it. Whatever can fail on this workstation is tried before `release`, so that a fault
 * leaves nothing in the log and nothing on air. Resolves when the sound begins, and holds the air until it ends.
 */
export function transmit(mode: Mode, voiceId: string | undefined, release: () => Promise<Alert>): Promise<void> {
  return new Promise((begun, refused) => {
    withAirLock(async () => {
      if (mode === 'live' && ledger.read().eomOwed.some((debt) => debt.mode === 'live')) throw new Error(EOM_FIRST);
      stopMonitor();
      const line = await openLine(DESTINATIONS[mode]);
      try {
        await voiceFor(line, voiceId);
        const alert = await release();
        if (alert.delivery === 'feed') {
          begun();
          return;
        }
        if (alert.delivery !== DESTINATIONS[mode])
          throw new Error('This alert is of the other mode. Nothing was played.');

        const airing = await begin(line, alert);
        const provable = mode === 'live' && soundSettings.read().returnInput !== undefined;
        const followed = follow(airing, provable ? listenBack(alert.headers) : undefined);
        begun();
        await followed;
      } finally {
        line.close();
      }
    }).catch(refused);
  });
}
