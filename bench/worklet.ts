import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { WorkletRun } from './worklet-run';

const RATES_HZ = [16_000, 48_000, 96_000];
const RUNS = 7;
const RUNNER = fileURLToPath(new URL('worklet-run.ts', import.meta.url));

function run(sampleRate: number, measure: 'time' | 'memory'): WorkletRun {
  const words = ['--import', 'tsx', RUNNER, String(sampleRate), measure];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8', maxBuffer: 1 << 26 })) as WorkletRun;
}

function worst(times: number[]): number {
  return times.reduce((most, time) => Math.max(most, time));
}

/**
 * The generator's slowest block, as a share of the time that the block lasts. A block costs the same in every run, while
 * the system interrupts at random, so each block's least time over the runs is its own cost.
 */
export function benchWorklet(): void {
  console.log(`Worklet: the worst block of an alert with 31 locations, over ${RUNS} cold starts`);
  console.table(
    RATES_HZ.map((sampleRate) => {
      const { blockSeconds, blockMs, heapBytes, collections } = run(sampleRate, 'memory');
      const runs = Array.from({ length: RUNS }, () => run(sampleRate, 'time').blockMs);
      const own = blockMs.map((_, block) => Math.min(...runs.map((times) => times[block] ?? Infinity)));
      const share = (ms: number): string => `${(ms / 10 / blockSeconds).toFixed(2)}%`;
      return {
        'rate, Hz': sampleRate,
        mean: share(own.reduce((sum, ms) => sum + ms) / own.length),
        worst: share(worst(own.slice(1, -1))),
        // The first runs cold, and the last posts a message to the page.
        'first and last': share(Math.max(own[0] ?? 0, own.at(-1) ?? 0)),
        interrupted: share(worst(runs.map(worst))),
        'heap growth, KB': Math.round(heapBytes / 1024),
        collections,
      };
    }),
  );
}
