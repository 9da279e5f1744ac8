import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

export const PULSE_RATE_HZ = 48_000;
const CHANNELS = 2;
const FRAME_BYTES = CHANNELS * Float32Array.BYTES_PER_ELEMENT;

/** Longer than the browser's and the server's buffers together. */
const DRAIN_SECONDS = 0.4;

function multimon(samples: Float32Array): string[] {
  const options = { maxBuffer: 1 << 28, stdio: 'pipe' } as const;
  // No dither (-D): multimon-ng can lock on to that noise in a pause, and then misses the burst that follows.
  const convert = `-D -V1 -t f32 -r ${PULSE_RATE_HZ} -c 1 - -t s16 -r 22050 - pad 1 1`.split(' ');
  const audio = execFileSync('sox', convert, { ...options, input: new Uint8Array(samples.buffer) });
  const lines = execFileSync('multimon-ng', '-q -a EAS -t raw -'.split(' '), { ...options, input: audio });
  return [...lines.toString('latin1').matchAll(/^EAS: (.*)$/gm)].map((match) => match[1]!);
}

/** What one sink has carried. It can be asked while it still runs, as in `expect.poll(() => recording.peak())`. */
export class Recording {
  readonly #chunks: Buffer[] = [];
  readonly #recorder;
  readonly #closed;

  constructor(sink: string, env: NodeJS.ProcessEnv) {
    const format = [`--rate=${PULSE_RATE_HZ}`, `--channels=${CHANNELS}`, '--format=float32le', '--latency-msec=50'];
    this.#recorder = spawn('parec', [`--device=${sink}.monitor`, ...format], {
      env,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    this.#recorder.stdout.on('data', (chunk) => this.#chunks.push(chunk));
    this.#closed = once(this.#recorder, 'close');
  }

  /** Silence proves something only if the recorder was running. */
  async started() {
    await Promise.race([once(this.#recorder.stdout, 'data'), this.#closed]);
    if (this.#chunks.length === 0) throw new Error('parec ended before it recorded anything.');
    return this;
  }

  /** Lets what is still in the buffers arrive, then stops. */
  async stop() {
    await sleep(DRAIN_SECONDS * 1000);
    await this.cut();
    return this;
  }

  async cut() {
    this.#recorder.kill();
    await this.#closed;
  }

  samples(channel: 'left' | 'right' = 'left') {
    const bytes = Buffer.concat(this.#chunks);
    const samples = new Float32Array(Math.floor(bytes.length / FRAME_BYTES));
    const offset = channel === 'left' ? 0 : FRAME_BYTES / CHANNELS;
    for (let frame = 0; frame < samples.length; frame++)
      samples[frame] = bytes.readFloatLE(frame * FRAME_BYTES + offset);
    return samples;
  }

  /** From 0, which is digital silence, to 1. Of both channels unless one is named. */
  peak(channel?: 'left' | 'right'): number {
    if (!channel) return Math.max(this.peak('left'), this.peak('right'));
    return this.samples(channel).reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
  }

  /** With the two lined up by their first sound, the first frame of `made` that the sink did not carry, or -1. */
  firstWrongFrame(made: Float32Array, tolerance: number) {
    const heard = this.samples();
    const onset = (samples) => samples.findIndex((sample) => Math.abs(sample) > 0.1);
    const shift = onset(heard) - onset(made);
    return made.findIndex((sample, frame) => !(Math.abs(sample - heard[frame + shift]) < tolerance));
  }

  /** What multimon-ng makes of it. A whole alert is `[header, 'NNNN', 'NNNN', 'NNNN']`. */
  decoded(channel: 'left' | 'right' = 'left') {
    return multimon(this.samples(channel));
  }
}
