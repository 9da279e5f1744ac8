import { GENERATOR_PROCESSOR, type FromGenerator, type GeneratorSetup, type ToGenerator } from './generator-messages';
import { closeOutput, isStillRouted, type Output } from './output';

const WATCH_MS = 200;

/** An audio clock this far behind has stalled, and the rest would go out late. */
const MAX_LAG_SECONDS = 3;

/** On some systems only the wall clock runs on in sleep. It also jumps when it is set, so its limit is wide. */
const MAX_SLEEP_SECONDS = 60;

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
  | { kind: 'failed'; reason: string };

export interface Progress {
  /** Since the end of the lead-in, and so negative during it. */
  elapsedSeconds: number;
  secondsLeft: number;
  aborting: boolean;
}

/** Plays one program, watches the device while it does, and closes the output at the end. */
export class Playback {
  /** Never rejects: a fault is one of the endings. */
  readonly ended: Promise<Ending>;
  readonly #output: Output;
  readonly #generator: AudioWorkletNode;
  readonly #meter: AnalyserNode;
  readonly #meterSamples = new Float32Array(METER_FRAMES);
  readonly #leadInSeconds: number;
  readonly #underrunsBefore: number;
  readonly #watch: ReturnType<typeof setInterval>;
  #resolve: (ending: Ending) => void = () => undefined;
  #times: { start: number; end: number } | undefined;
  #aborting = false;

  constructor(output: Output, setup: GeneratorSetup, channels: Channels) {
    const { context, device } = output;
    this.#output = output;
    this.#leadInSeconds = setup.leadInSeconds;
    this.#underrunsBefore = context.playbackStats?.underrunEvents ?? 0;
    this.ended = new Promise((resolve) => (this.#resolve = resolve));

    this.#generator = new AudioWorkletNode(context, GENERATOR_PROCESSOR, {
      numberOfInputs: 0,
      outputChannelCount: [1],
      processorOptions: setup,
    });
    this.#generator.port.onmessage = ({ data }: MessageEvent<FromGenerator>) => this.#receive(data);
    this.#generator.onprocessorerror = () => this.#fail('The tone generator stopped with an error.');
    context.addEventListener('error', () => this.#fail(`${device.name} was disconnected.`));
    context.addEventListener('statechange', () => {
      if (context.state !== 'running') this.#fail(`The system stopped the sound to ${device.name}.`);
    });

    this.#meter = new AnalyserNode(context, { fftSize: METER_FRAMES });
    this.#generator.connect(this.#meter);
    const merger = new ChannelMergerNode(context, { numberOfInputs: 2 });
    for (const input of MERGER_INPUTS[channels]) this.#generator.connect(merger, 0, input);
    merger.connect(context.destination);

    const began = { audio: context.currentTime, steady: performance.now(), wall: Date.now() };
    const watch = (): void => {
      const lagSeconds = (elapsedMs: number): number => elapsedMs / 1000 - (context.currentTime - began.audio);
      if (lagSeconds(performance.now() - began.steady) > MAX_LAG_SECONDS)
        this.#fail(`${device.name} stopped taking sound.`);
      if (lagSeconds(Date.now() - began.wall) > MAX_SLEEP_SECONDS)
        this.#fail('The computer slept, or its clock was changed.');
      void isStillRouted(output).then((routed) => {
        if (!routed) this.#fail(`${device.name} was disconnected.`);
      });
    };
    this.#watch = setInterval(watch, WATCH_MS);
    // The device may have gone since it was opened. This finds out within the silence that an alert begins with.
    watch();
  }

  /** Undefined until the first block has been made. */
  progress(): Progress | undefined {
    if (!this.#times) return undefined;
    const now = this.#output.context.currentTime;
    return {
      elapsedSeconds: now - this.#times.start - this.#leadInSeconds,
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
    this.#generator.port.postMessage({ type: 'abort' } satisfies ToGenerator);
  }

  /** Silence at once, with no EOM: for previews and test tones. */
  stop(): void {
    this.#end({ kind: 'stopped' });
  }

  #receive(message: FromGenerator): void {
    if (message.type !== 'ended') {
      this.#aborting = message.type === 'aborting';
      this.#times = { start: this.#times?.start ?? message.time, end: message.time + message.secondsLeft };
      return;
    }
    // The last samples are still in the buffers, so a fault can still take the EOM.
    const { context } = this.#output;
    setTimeout(
      () => {
        const underruns = context.playbackStats && context.playbackStats.underrunEvents - this.#underrunsBefore;
        this.#end(message.aborted ? { kind: 'aborted' } : { kind: 'finished', underruns });
      },
      1000 * (context.baseLatency + context.outputLatency + DRAIN_SECONDS),
    );
  }

  #fail(reason: string): void {
    this.#end({ kind: 'failed', reason });
  }

  /** The first ending stands. */
  #end(ending: Ending): void {
    clearInterval(this.#watch);
    this.#generator.disconnect();
    closeOutput(this.#output);
    this.#resolve(ending);
  }
}
