import { GENERATOR_PROCESSOR, type ToGenerator } from './generator-messages';
import { GeneratorRun, warmUp } from './generator-run';
import { scope } from './worklet-scope';

/** Silent until it is told to play, so that the page can connect it first and lose no sample. */
class GeneratorProcessor extends scope.AudioWorkletProcessor {
  #run: GeneratorRun | undefined;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<ToGenerator>) => {
      if (data.type === 'abort') this.#run?.abort();
      else this.#run = new GeneratorRun(data.setup, (message) => this.port.postMessage(message));
    };
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    const block = outputs[0]?.[0];
    return !block || !this.#run || this.#run.fill(block);
  }
}

warmUp();
scope.registerProcessor(GENERATOR_PROCESSOR, GeneratorProcessor);
