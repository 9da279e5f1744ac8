import type { Playable } from '@shared/alert/alert';
import { EOM_FIRST } from '@shared/alert/console-route';
import type { Mode } from '@shared/alert/draft';
import { timeline } from '@shared/same/sequence';
import { withAirLock } from '@web/state/sound/air-lock';
import { openLine, type Line } from '@web/state/sound/line';
import { stopMonitor } from '@web/state/sound/monitor';
import { soundSettings } from '@web/state/sound/settings';
import type { Airing } from './air';
import { follow, recordUnplayed } from './follow';
import { DESTINATIONS, ledger, type Subject } from './ledger';
import { listenBack } from './listen-back';

/** An alert whose start the server has granted. `voice` is at the line's rate. */
interface Cleared {
  subject: Subject;
  playable: Playable;
  voice: Float32Array | undefined;
}

/** Opens the mode's output and keeps it for `work`, which is refused if anything else has the air. */
export function holdAir(mode: Mode, work: (line: Line) => Promise<void>): Promise<void> {
  return withAirLock(async () => {
    if (mode === 'live' && ledger.read().eomOwed.some((debt) => debt.mode === 'live')) throw new Error(EOM_FIRST);
    stopMonitor();
    const line = await openLine(DESTINATIONS[mode]);
    try {
      await work(line);
    } finally {
      line.close();
    }
  });
}

function begin(line: Line, { subject, playable, voice }: Cleared): Airing {
  try {
    ledger.update({ playing: [...ledger.read().playing, subject] });
    const playback = line.play({ kind: 'alert', headers: playable.headers, attention: playable.attention, voice });
    return { subject, deviceName: line.route.device.name, parts: timeline(playable), playback };
  } catch (error) {
    recordUnplayed(subject, error instanceof Error ? error.message : 'The sound could not be started.');
    throw error;
  }
}

/** The sound has begun when this returns, and it throws otherwise. What it returns resolves once the outcome is recorded. */
export function playCleared(line: Line, cleared: Cleared): Promise<void> {
  const provable = cleared.subject.mode === 'live' && soundSettings.read().returnInput !== undefined;
  return follow(begin(line, cleared), provable ? listenBack(cleared.playable.headers) : undefined);
}
