import { LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { getReleasedVoice, takeEom, type Duty, type Status } from '@shared/api/standby';
import { call } from '@web/state/api';
import { voiceAtRate } from '@web/state/sound/line';
import { toAudio } from '@web/state/voice';
import { useAir } from './air';
import { askToStart } from './clearance';
import { recordUnplayed } from './follow';
import { holdAir, playCleared } from './hold-air';
import type { Subject } from './ledger';
import { forgetDebt, sendEom } from './owed-eom';

type Offer = NonNullable<Duty['play']>;

const subjectOf = ({ alertId, title }: Pick<Offer, 'alertId' | 'title'>): Subject => ({
  alertId,
  title,
  mode: 'live',
  byConsole: true,
});

/** Carries out what the server says. It is told the same thing again and again, and does each once. */
export class Duties {
  readonly #onSound: (playing: boolean) => void;
  /** One thing at a time. Nothing in it can be late, since each asks the server's leave when its turn comes. */
  #work = Promise.resolve();
  #lastOffer: string | undefined;
  #lastEom: string | undefined;
  #playing: string | undefined;

  /** `onSound` is called when an alert begins, and when the air is free again. */
  constructor(onSound: (playing: boolean) => void) {
    this.#onSound = onSound;
  }

  playing(): Status['playing'] {
    if (this.#playing === undefined) return undefined;
    return { alertId: this.#playing, elapsedSeconds: useAir.getState().airing?.playback.progress()?.elapsedSeconds };
  }

  take({ play, abort, eom, settled }: Duty): void {
    if (settled !== undefined) forgetDebt({ alertId: settled });
    if (abort !== undefined && abort === this.#playing) useAir.getState().airing?.playback.abort();
    if (play && play.alertId !== this.#lastOffer) {
      this.#lastOffer = play.alertId;
      const deadline = Date.now() + 1000 * play.lapsesInSeconds;
      this.#queue(() => this.#play(play, deadline));
    }
    if (eom && eom.askedAt !== this.#lastEom) {
      this.#lastEom = eom.askedAt;
      this.#queue(async () => {
        const askedAt = Date.now();
        await call(takeEom, { params: { id: eom.alertId } });
        if (Date.now() - askedAt <= 1000 * LAPSE_SECONDS) await sendEom(subjectOf(eom));
      });
    }
  }

  /** A failure reaches the sender through the server, and must not stop the next alert. */
  #queue(job: () => Promise<void>): void {
    this.#work = this.#work
      .then(job)
      .catch(() => undefined)
      .then(() => this.#onSound(false));
  }

  async #play(offer: Offer, deadline: number): Promise<void> {
    const subject = subjectOf(offer);
    // Fetched while the device opens, and kept nowhere: a console runs for months.
    const wav = offer.voice && call(getReleasedVoice, { params: { id: offer.alertId } });
    wav?.catch(() => undefined);
    const stage = { asked: false };
    try {
      await holdAir('live', async (line) => {
        const voice = wav && voiceAtRate(toAudio(await wav), line.sampleRate);
        stage.asked = true;
        await askToStart(subject, deadline);
        const followed = playCleared(line, { subject, playable: offer, voice });
        this.#playing = offer.alertId;
        this.#onSound(true);
        await followed;
      });
    } catch (error) {
      // From the asking on, each step records its own failure.
      if (!stage.asked) recordUnplayed(subject, error instanceof Error ? error.message : 'It could not be played.');
    } finally {
      this.#playing = undefined;
    }
  }
}
