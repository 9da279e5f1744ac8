import { GENERATOR_PROCESSOR, type GeneratorSetup } from './generator-messages';
import { GeneratorRun, warmUp } from './generator-run';
import { scope } from './worklet-scope';

class GeneratorProcessor extends scope.AudioWorkletProcessor {
  readonly #run: GeneratorRun;

  constructor({ processorOptions }: { processorOptions: GeneratorSetup }) {
    super();
    this.#run = new GeneratorRun(processorOptions, (message) => this.port.postMessage(message));
    this.port.onmessage = () => this.#run.abort();
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    const block = outputs[0]?.[0];
    return !block || this.#run.fill(block);
  }
}

warmUp();
scope.registerProcessor(GENERATOR_PROCESSOR, GeneratorProcessor);
