import { Decoder } from '@shared/same/receive/decoder';
import { LineMeter } from '@shared/same/receive/line-check';
import { DECODER_PROCESSOR, type FromDecoder } from './decoder-messages';
import { scope } from './worklet-scope';

class DecoderProcessor extends scope.AudioWorkletProcessor {
  readonly #decoder = new Decoder(scope.sampleRate, (event) => this.#post({ type: 'heard', event }));
  readonly #meter = new LineMeter(scope.sampleRate, (reading) => this.#post({ type: 'reading', reading }));

  process(inputs: Float32Array[][]): boolean {
    const block = inputs[0]?.[0];
    if (block) {
      this.#decoder.push(block);
      this.#meter.push(block);
    }
    return true;
  }

  #post(message: FromDecoder): void {
    this.port.postMessage(message);
  }
}

scope.registerProcessor(DECODER_PROCESSOR, DecoderProcessor);
