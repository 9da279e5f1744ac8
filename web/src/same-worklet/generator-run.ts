import { DEFAULT_LEVEL_DBFS, Generator } from '@shared/same/generator';
import type { Program } from '@shared/same/program';
import type { FromGenerator, GeneratorSetup } from './generator-messages';
import { scope } from './worklet-scope';

const WARM_UP_ROUNDS = 3;
const WARM_UP_BLOCK_FRAMES = 128;

/** One program on the audio thread. It needs nothing from the main thread: a page that hangs still finishes its alert. */
export class GeneratorRun {
  readonly #generator: Generator;
  readonly #post: (message: FromGenerator) => void;

  constructor({ program, ...options }: GeneratorSetup, post: (message: FromGenerator) => void) {
    this.#generator = new Generator(program, { ...options, sampleRate: scope.sampleRate, trimOpening: true });
    this.#post = post;
    this.#announce('started');
  }

  /** False once the program has ended. */
  fill(block: Float32Array): boolean {
    this.#generator.pull(block);
    if (this.#generator.framesLeft > 0) return true;
    this.#post({ type: 'ended', aborted: this.#generator.aborted });
    return false;
  }

  abort(): void {
    if (this.#generator.abort()) this.#announce('aborting');
  }

  #announce(type: 'started' | 'aborting'): void {
    const { sampleRate, currentTime } = scope;
    const { frame, framesLeft } = this.#generator;
    this.#post({ type, start: currentTime - frame / sampleRate, end: currentTime + framesLeft / sampleRate });
  }
}

/**
 * Runs each kind of sound into a scratch block. Until the engine has compiled a loop it interprets it, which is many times
 * slower and allocates every number. Better that this happens now than in the first header.
 */
export function warmUp(): void {
  const block = new Float32Array(WARM_UP_BLOCK_FRAMES);
  const programs: Program[] = [
    { kind: 'tone', hz: [853, 960], seconds: 0.2 },
    { kind: 'voice', voice: new Float32Array(scope.sampleRate).fill(0.5) },
    { kind: 'eom' },
  ];
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const program of programs) {
      const run = new GeneratorRun({ program, levelDbfs: DEFAULT_LEVEL_DBFS, leadInSeconds: 0 }, () => undefined);
      while (run.fill(block));
    }
  }
}
