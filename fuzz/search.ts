import { parentPort, workerData } from 'node:worker_threads';
import fc from 'fast-check';
import { processorSeconds } from './processor-time';

const MAX_SHOWN_CHARACTERS = 1500;
const MAX_SHRINKING_MS = 10_000;

export interface Job {
  target: string;
  seconds: number;
  seed: number;
  only?: number;
  /** Shared with the thread that watches: the input's number, and a count of the calls to the parser. */
  progress: Int32Array;
}

/** What each file in `targets` exports. `hold` throws if the parser broke a promise. */
interface Target {
  inputs: fc.Arbitrary<unknown>;
  hold: (input: unknown) => void;
}

const { target, seconds, seed, only, progress } = workerData as Job;
const { inputs, hold } = (await import(`./targets/${target}.ts`)) as Target;

/** A fault is known by the line that threw, and is shrunk and told once. */
const told = new Set<string>();
const lineOf = (error: unknown): string => /^ +at .*/m.exec((error as Error).stack ?? '')?.[0] ?? '';

const property = fc.property(inputs, (input) => {
  Atomics.add(progress, 1, 1);
  try {
    hold(input);
  } catch (error) {
    if (!told.has(lineOf(error))) throw error;
  }
});

function attempt(number: number): void {
  Atomics.store(progress, 0, number);
  const { failed, counterexample, errorInstance } = fc.check(property, {
    seed: Math.imul(seed, 0x9e3779b1) ^ number,
    numRuns: 1,
    unbiased: true,
    interruptAfterTimeLimit: MAX_SHRINKING_MS,
  });
  if (!failed || !counterexample) return;
  told.add(lineOf(errorInstance));
  const [what, input] = [String(errorInstance), fc.stringify(counterexample[0])].map((text) =>
    text.slice(0, MAX_SHOWN_CHARACTERS),
  );
  parentPort?.postMessage(`${what}\n${lineOf(errorInstance)}\n  Input: ${input}`);
}

const end = processorSeconds() + seconds;
if (only !== undefined) attempt(only);
else for (let number = 1; processorSeconds() < end; number++) attempt(number);
