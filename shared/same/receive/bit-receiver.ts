import { BIT_SECONDS, MARK_CYCLES, SPACE_CYCLES } from '@shared/same/bit-shape';

/** Takes out offset and most mains hum. */
const HIGH_PASS_HZ = 200;
const MAX_RATE_ERROR = 0.04;

/** How much of each timing error corrects the clock's phase, and how much its rate. */
const GAINS = {
  hunting: { phase: 0.12, rate: 0 },
  preamble: { phase: 0.07, rate: 0.002 },
  text: { phase: 0.04, rate: 0.0005 },
} as const;

export type Tracking = keyof typeof GAINS;

const TABLE_BITS = 10;

/** Both tones fit a bit exactly, so one table over one bit holds all four: mark cosine and sine, then space's. */
const TONES = new Float32Array(4 << TABLE_BITS).map((_, index) => {
  const cycles = ((index & 2 ? SPACE_CYCLES : MARK_CYCLES) * (index >> 2)) / (1 << TABLE_BITS);
  return (index & 1 ? Math.sin : Math.cos)(2 * Math.PI * cycles);
});

/** The size of one tone over two half bits: `at` is 0 for mark and 2 for space. */
function magnitude(first: Float64Array, second: Float64Array, at: number): number {
  const real = (first[at] ?? 0) + (second[at] ?? 0);
  const imaginary = (first[at + 1] ?? 0) + (second[at + 1] ?? 0);
  return Math.sqrt(real * real + imaginary * imaginary);
}

/**
 * Samples in, the sizes of mark and space in each bit out.
 *
 * Each half bit is correlated with both tones. The two halves of a bit add up to its matched filter. The halves on
 * either side of a change of tone hold equal mark and space when the clock is right, and their imbalance steers it.
 * That is four multiplications a sample at any sample rate, with no resampling and no allocation.
 */
export class BitReceiver {
  private readonly sampleRate: number;
  private readonly onBit: (mark: number, space: number) => void;
  private readonly phaseStep: number;
  private readonly highPass: number;

  private gains: (typeof GAINS)[Tracking] = GAINS.hunting;
  private tonePhase = 0;
  private offset = 0;
  private samplesRead = 0;
  /** How much longer than 1.92 ms the sender's bits are, as a share. */
  private stretch = 0;
  private samplesLeftInHalf: number;
  private inSecondHalf = false;
  private half = new Float64Array(4);
  private lastHalf = new Float64Array(4);
  private edgeLean = 0;
  private wasMark = false;

  constructor(sampleRate: number, onBit: (mark: number, space: number) => void) {
    this.sampleRate = sampleRate;
    this.onBit = onBit;
    this.phaseStep = Math.round(2 ** 32 / (BIT_SECONDS * sampleRate));
    this.highPass = 1 - Math.exp((-2 * Math.PI * HIGH_PASS_HZ) / sampleRate);
    this.samplesLeftInHalf = (sampleRate * BIT_SECONDS) / 2;
  }

  get seconds(): number {
    return this.samplesRead / this.sampleRate;
  }

  track(tracking: Tracking): void {
    this.gains = GAINS[tracking];
    if (tracking === 'hunting') this.stretch = 0;
  }

  push(block: Float32Array): void {
    for (let at = 0; at < block.length;) {
      const count = Math.min(Math.ceil(this.samplesLeftInHalf), block.length - at) | 0;
      this.correlate(block, at, at + count);
      at += count;
      this.samplesRead += count;
      this.samplesLeftInHalf -= count;
      if (this.samplesLeftInHalf <= 0) this.endHalf();
    }
  }

  /** Completes the last bit of a recording that stops with it. */
  finish(): void {
    this.endHalf();
    this.endHalf();
  }

  private correlate(block: Float32Array, from: number, to: number): void {
    const { half, phaseStep, highPass } = this;
    let { tonePhase, offset } = this;
    let markReal = half[0] ?? 0;
    let markImaginary = half[1] ?? 0;
    let spaceReal = half[2] ?? 0;
    let spaceImaginary = half[3] ?? 0;
    for (let index = from; index < to; index++) {
      const sample = (block[index] ?? 0) - offset;
      const tone = (tonePhase >>> (32 - TABLE_BITS)) << 2;
      offset += highPass * sample;
      markReal += sample * (TONES[tone] ?? 0);
      markImaginary += sample * (TONES[tone + 1] ?? 0);
      spaceReal += sample * (TONES[tone + 2] ?? 0);
      spaceImaginary += sample * (TONES[tone + 3] ?? 0);
      tonePhase = (tonePhase + phaseStep) | 0;
    }
    half[0] = markReal;
    half[1] = markImaginary;
    half[2] = spaceReal;
    half[3] = spaceImaginary;
    this.tonePhase = tonePhase;
    // In silence the offset would decay into subnormal numbers, which are slow. This also clears a NaN.
    this.offset = Math.abs(offset) > 1e-20 ? offset : 0;
  }

  private endHalf(): void {
    const { half, lastHalf } = this;
    const mark = magnitude(lastHalf, half, 0) || 0;
    const space = magnitude(lastHalf, half, 2) || 0;
    let halfBits = 0.5;
    if (this.inSecondHalf) {
      const isMark = mark > space;
      if (isMark !== this.wasMark) {
        const early = isMark ? -this.edgeLean : this.edgeLean;
        halfBits += this.gains.phase * early;
        this.stretch = Math.max(-MAX_RATE_ERROR, Math.min(MAX_RATE_ERROR, this.stretch + this.gains.rate * early));
      }
      this.wasMark = isMark;
      this.onBit(mark, space);
    } else {
      this.edgeLean = (mark - space) / (mark + space) || 0;
    }
    this.samplesLeftInHalf += halfBits * (1 + this.stretch) * this.sampleRate * BIT_SECONDS;
    this.inSecondHalf = !this.inSecondHalf;
    this.lastHalf = half;
    this.half = lastHalf;
    lastHalf[0] = lastHalf[1] = lastHalf[2] = lastHalf[3] = 0;
  }
}
