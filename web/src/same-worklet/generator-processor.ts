import { Generator } from '@shared/same/generator';
import { GENERATOR_PROCESSOR, type FromGenerator, type GeneratorSetup } from './generator-messages';
import { scope } from './worklet-scope';

/** Once made, it needs nothing from the main thread: a page that hangs still finishes its alert. */
class GeneratorProcessor extends scope.AudioWorkletProcessor {
  readonly #generator: Generator;
  #started = false;

  constructor({ processorOptions }: { processorOptions: GeneratorSetup }) {
    super();
    const { program, ...options } = processorOptions;
    this.#generator = new Generator(program, { ...options, sampleRate: scope.sampleRate });
    this.port.onmessage = () => {
      if (this.#generator.abort()) this.#announce('aborting');
    };
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    const block = outputs[0]?.[0];
    if (!block) return true;
    if (!this.#started) this.#announce('started');
    this.#started = true;
    this.#generator.pull(block);
    if (this.#generator.framesLeft > 0) return true;
    this.#post({ type: 'ended', aborted: this.#generator.aborted });
    return false;
  }

  #announce(type: 'started' | 'aborting'): void {
    this.#post({ type, time: scope.currentTime, secondsLeft: this.#generator.framesLeft / scope.sampleRate });
  }

  #post(message: FromGenerator): void {
    this.port.postMessage(message);
  }
}

scope.registerProcessor(GENERATOR_PROCESSOR, GeneratorProcessor);
