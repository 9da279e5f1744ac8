import { SWEEP } from '@shared/same/tones';

const READING_SECONDS = 0.05;
const SWEEP_READINGS = SWEEP.seconds / READING_SECONDS;
const RISE_PER_READING_HZ = (SWEEP.toHz - SWEEP.fromHz) / SWEEP_READINGS;

/** A radio link cuts off both ends of the sweep. */
const READINGS_NEEDED = 0.6 * SWEEP_READINGS;
const TOLERANCE_HZ = 60;

const CLIPPING_DBFS = -0.5;
const WEAK_DBFS = -40;

/** A twentieth of a second of an input. `hz` comes from zero crossings, so it means something only for a single tone. */
export interface Reading {
  peak: number;
  hz: number;
}

export type LineCheck =
  { verdict: 'not-heard' } | { verdict: 'good' | 'weak' | 'clipping'; levelDbfs: number; fromHz: number; toHz: number };

function toDbfs(peak: number): number {
  return 20 * Math.log10(peak);
}

export class LineMeter {
  readonly #readingFrames: number;
  readonly #onReading: (reading: Reading) => void;
  #frames = 0;
  #crossings = 0;
  #peak = 0;
  #positive = false;

  constructor(sampleRate: number, onReading: (reading: Reading) => void) {
    this.#readingFrames = Math.round(READING_SECONDS * sampleRate);
    this.#onReading = onReading;
  }

  push(block: Float32Array): void {
    for (let at = 0; at < block.length; at++) {
      const sample = block[at] ?? 0;
      this.#peak = Math.max(this.#peak, Math.abs(sample));
      // The swing has to be a real one, so that noise around zero is not counted.
      if ((this.#positive ? -sample : sample) > this.#peak / 4) {
        this.#positive = !this.#positive;
        this.#crossings++;
      }
      if (++this.#frames < this.#readingFrames) continue;
      this.#onReading({ peak: this.#peak, hz: this.#crossings / 2 / READING_SECONDS });
      this.#frames = this.#crossings = this.#peak = 0;
    }
  }
}

/** Looks for a tone that rises at the sweep's own pace, so that hum, or a program on the return, does not pass for it. */
export function judgeSweep(readings: readonly Reading[]): LineCheck {
  const inBand = readings
    .map((reading, index) => ({ ...reading, startHz: reading.hz - index * RISE_PER_READING_HZ }))
    .filter(({ hz }) => hz >= SWEEP.fromHz && hz <= SWEEP.toHz);
  const sweep = inBand
    .map(({ startHz }) => inBand.filter((other) => Math.abs(other.startHz - startHz) <= TOLERANCE_HZ))
    .reduce((longest, line) => (line.length > longest.length ? line : longest), []);
  if (sweep.length < READINGS_NEEDED) return { verdict: 'not-heard' };

  const levelDbfs = toDbfs(Math.max(...sweep.map(({ peak }) => peak)));
  const hz = sweep.map((reading) => reading.hz);
  const verdict = levelDbfs > CLIPPING_DBFS ? 'clipping' : levelDbfs < WEAK_DBFS ? 'weak' : 'good';
  return { verdict, levelDbfs, fromHz: Math.min(...hz), toHz: Math.max(...hz) };
}
