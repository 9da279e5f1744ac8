/** One play of the longest header through the real processor, in a new process, so that the code starts as cold as on air. */
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { buildHeaders, MAX_LOCATIONS } from '@shared/same/header';
import type { GeneratorSetup, ToGenerator } from '@web/same-worklet/generator-messages';

export interface WorkletRun {
  blockSeconds: number;
  blockMs: number[];
  heapBytes: number;
  collections: number;
}

interface Processor {
  port: { onmessage(event: { data: ToGenerator }): void };
  process(inputs: Float32Array[][], outputs: Float32Array[][]): boolean;
}

const BLOCK_FRAMES = 128;
const VOICE_SECONDS = 30;
const MAX_BLOCKS = 100_000;
const sampleRate = Number(process.argv[2]);

const setup: GeneratorSetup = {
  program: {
    kind: 'alert',
    headers: buildHeaders({
      originator: 'CIV',
      event: 'DMO',
      locations: Array.from({ length: MAX_LOCATIONS }, (_, index) => `0${39001 + 2 * index}`),
      durationMinutes: 60,
      issuedAt: new Date(0),
      stationId: 'BENCH',
    }),
    attention: { tone: 'two-tone', seconds: 8 },
    voice: new Float32Array(VOICE_SECONDS * sampleRate).fill(0.1),
  },
  levelDbfs: -6,
  leadInSeconds: 0,
};

function play(processor: Processor): WorkletRun {
  const inputs: Float32Array[][] = [];
  const outputs = [[new Float32Array(BLOCK_FRAMES)]];
  const times = new Float64Array(MAX_BLOCKS);
  const timed = process.argv[3] === 'time';
  const profiler = new GCProfiler();
  profiler.start();
  const heapBefore = getHeapStatistics().used_heap_size;
  let blocks = 0;
  // Reading the clock allocates, so time and memory are measured in separate runs.
  for (let playing = true; playing; blocks++) {
    const start = timed ? performance.now() : 0;
    playing = processor.process(inputs, outputs);
    if (timed) times[blocks] = performance.now() - start;
  }
  const heapBytes = getHeapStatistics().used_heap_size - heapBefore;
  const collections = profiler.stop().statistics.length;
  return { blockSeconds: BLOCK_FRAMES / sampleRate, blockMs: [...times.subarray(0, blocks)], heapBytes, collections };
}

Object.assign(globalThis, {
  sampleRate,
  currentTime: 0,
  AudioWorkletProcessor: class {
    port = { postMessage: (): void => undefined };
  },
  registerProcessor(_name: string, Registered: new () => Processor): void {
    const processor = new Registered();
    processor.port.onmessage({ data: { type: 'play', setup } });
    process.stdout.write(JSON.stringify(play(processor)));
  },
});
await import('@web/same-worklet/generator-processor');
