import { unopenedReason } from './device';
import { GENERATOR_PROCESSOR, type FromGenerator, type GeneratorSetup, type ToGenerator } from './generator-messages';
import type { Output } from './output';

/** A device gets this much silence first, so that one that starts late clips nothing. A release takes about as long. */
const WAKE_SECONDS = 0.1;

/** Added to the latency that the browser reports, before the device is closed. */
const DRAIN_SECONDS = 0.1;

const METER_FRAMES = 8192;

export const CHANNELS = ['both', 'left', 'right'] as const;
export type Channels = (typeof CHANNELS)[number];
const MERGER_INPUTS: Record<Channels, number[]> = { both: [0, 1], left: [0], right: [1] };

export type Ending =
  | { kind: 'finished'; underruns: number | undefined }
  | { kind: 'aborted' }
  | { kind: 'stopped' }
  /** It ran to its end, but seemingly into the browser's stand-in for the device. */
  | { kind: 'unopened'; reason: string }
  | { kind: 'failed'; reason: string };

export interface Progress {
  /** Since the end of the lead-in, and so negative during it. */
  elapsedSeconds: number;
  secondsLeft: number;
  aborting: boolean;
}

/** Plays one program, and closes the output at the end. */
export class Playback {
  /** Never rejects: a fault is one of the endings. */
  readonly ended: Promise<Ending>;
  readonly #output: Output;
  readonly #generator: AudioWorkletNode;
  readonly #meter: AnalyserNode;
  readonly #meterSamples = new Float32Array(METER_FRAMES);
  readonly #underrunsBefore: number;
  #resolve: (ending: Ending) => void = () => undefined;
  #times: { start: number; end: number } | undefined;
  #aborting = false;

  /** Throws, having played nothing, if the output has failed since it was opened. */
  constructor(output: Output, setup: GeneratorSetup, channels: Channels) {
    const { context, closed } = output;
    if (closed.aborted) throw new Error(`${String(closed.reason)} Nothing was played.`);
    this.#output = output;
    this.#underrunsBefore = context.playbackStats?.underrunEvents ?? 0;
    this.ended = new Promise((resolve) => (this.#resolve = resolve));
    closed.addEventListener('abort', () => this.#fail(String(closed.reason)));

    this.#generator = new AudioWorkletNode(context, GENERATOR_PROCESSOR, {
      numberOfInputs: 0,
      outputChannelCount: [1],
    });
    this.#generator.port.onmessage = ({ data }: MessageEvent<FromGenerator>) => this.#receive(data);
    this.#generator.onprocessorerror = () => this.#fail('The tone generator stopped with an error.');

    this.#meter = new AnalyserNode(context, { fftSize: METER_FRAMES });
    this.#generator.connect(this.#meter);
    const merger = new ChannelMergerNode(context, { numberOfInputs: 2 });
    for (const input of MERGER_INPUTS[channels]) this.#generator.connect(merger, 0, input);
    merger.connect(context.destination);

    const awakeIn = WAKE_SECONDS - context.baseLatency - (context.currentTime - output.openedAt);
    this.#send({ type: 'play', setup: { ...setup, leadInSeconds: Math.max(setup.leadInSeconds, awakeIn) } });
  }

  /** Undefined until the audio thread has the program. */
  progress(): Progress | undefined {
    if (!this.#times) return undefined;
    const now = this.#output.context.currentTime;
    return {
      elapsedSeconds: now - this.#times.start,
      secondsLeft: Math.max(0, this.#times.end - now),
      aborting: this.#aborting,
    };
  }

  /** The recent peak, where full scale is 1. */
  peak(): number {
    this.#meter.getFloatTimeDomainData(this.#meterSamples);
    return this.#meterSamples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  }

  /** Cuts an alert short and sends EOM. */
  abort(): void {
    this.#send({ type: 'abort' });
  }

  /** Silence at once, with no EOM: for previews and test tones. */
  stop(): void {
    this.#end({ kind: 'stopped' });
  }

  #send(message: ToGenerator): void {
    this.#generator.port.postMessage(message);
  }

  #receive(message: FromGenerator): void {
    if (message.type !== 'ended') {
      this.#aborting = message.type === 'aborting';
      this.#times = message;
      return;
    }
    // The last samples are still in the buffers, so a fault can still take the EOM.
    const { context, device } = this.#output;
    setTimeout(
      () => {
        const underruns = context.playbackStats && context.playbackStats.underrunEvents - this.#underrunsBefore;
        if (this.#output.opened() === false) this.#end({ kind: 'unopened', reason: unopenedReason(device) });
        else this.#end(message.aborted ? { kind: 'aborted' } : { kind: 'finished', underruns });
      },
      1000 * (context.baseLatency + context.outputLatency + DRAIN_SECONDS),
    );
  }

  #fail(reason: string): void {
    this.#end({ kind: 'failed', reason });
  }

  /** The first ending stands. */
  #end(ending: Ending): void {
    this.#resolve(ending);
    this.#generator.disconnect();
    // The browser keeps a port that is listened to, and with it this playback and its context, for the life of the page.
    this.#generator.port.onmessage = this.#generator.onprocessorerror = null;
    this.#generator.port.close();
    this.#output.close();
  }
}
