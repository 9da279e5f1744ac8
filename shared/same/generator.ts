import { score, type Program, type Score } from './program';

export const LOWEST_RATE_HZ = 16_000;
export const HIGHEST_RATE_HZ = 96_000;

export const DEFAULT_LEVEL_DBFS = -6;

const ABORT_FADE_SECONDS = 0.01;

export interface GeneratorOptions {
  sampleRate: number;
  /** The peak level of the tones. The voice is scaled with them. */
  levelDbfs: number;
  /** Silence before the program, while a radio link keys up. */
  leadInSeconds?: number;
  /** Leaves out the silence that the program opens with, for a device that has had its own. */
  trimOpening?: boolean;
}

/** Writes the part of `cues` that falls in `block`, whose first sample is the score's `frame`. */
function writeScore({ cues }: Score, block: Float32Array, frame: number): void {
  for (let index = 0; index < cues.length; index++) {
    const cue = cues[index];
    if (!cue) break;
    const from = Math.max(0, cue.startFrame - frame);
    const to = Math.min(block.length, cue.startFrame + cue.sound.frames - frame);
    if (from < to) cue.sound.write(block, from, to, frame + from - cue.startFrame);
  }
}

/**
 * The one source of the studio's signal: the worklet, `render` and the tests all pull blocks from it. Its output does not
 * depend on the length of the blocks, and it allocates nothing after construction, on abort either.
 */
export class Generator {
  readonly #program: Score;
  readonly #ending: Score;
  readonly #gain: number;
  readonly #fadeFrames: number;
  #frame: number;
  #aborted = false;
  /** Where the program stops: its end, or the end of an abort's fade. */
  #stopFrame: number;

  constructor(program: Program, { sampleRate, levelDbfs, leadInSeconds = 0, trimOpening = false }: GeneratorOptions) {
    this.#program = score(program, sampleRate);
    this.#ending = score({ kind: 'eom' }, sampleRate);
    this.#gain = 10 ** (levelDbfs / 20);
    this.#fadeFrames = Math.round(ABORT_FADE_SECONDS * sampleRate);
    const openingFrames = trimOpening ? (this.#program.cues[0]?.startFrame ?? 0) : 0;
    this.#frame = openingFrames - Math.round(leadInSeconds * sampleRate);
    this.#stopFrame = this.#program.frames;
  }

  /** The program's next frame, which is negative during a lead-in. */
  get frame(): number {
    return this.#frame;
  }

  get framesLeft(): number {
    return Math.max(0, this.#stopFrame + (this.#aborted ? this.#ending.frames : 0) - this.#frame);
  }

  get aborted(): boolean {
    return this.#aborted;
  }

  /** Cuts an alert short, then sends EOM. False if that changes nothing, because EOM is all that remains. */
  abort(): boolean {
    if (this.#aborted || Math.max(0, this.#frame) >= this.#program.messageFrames) return false;
    this.#aborted = true;
    this.#stopFrame = this.#frame + this.#fadeFrames;
    return true;
  }

  /** Fills `block` with the next samples, and with silence after the end. */
  pull(block: Float32Array): void {
    block.fill(0);
    const sinceStop = this.#frame - this.#stopFrame;
    if (sinceStop < 0) writeScore(this.#program, block, this.#frame);
    if (this.#aborted) {
      for (let at = 0; at < block.length; at++) {
        block[at] = (block[at] ?? 0) * Math.max(0, -(sinceStop + at) / this.#fadeFrames);
      }
      writeScore(this.#ending, block, sinceStop);
    }
    for (let at = 0; at < block.length; at++) block[at] = (block[at] ?? 0) * this.#gain;
    this.#frame += block.length;
  }
}

/** A whole program at once. */
export function render(program: Program, options: GeneratorOptions): Float32Array {
  const generator = new Generator(program, options);
  const samples = new Float32Array(generator.framesLeft);
  generator.pull(samples);
  return samples;
}
