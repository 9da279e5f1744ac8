import { readdirSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { Command, InvalidArgumentError } from 'commander';
import { processorSeconds } from './processor-time';
import type { Job } from './search';

const MAX_HEAP_MB = 512;
/** Typed arrays lie outside the heap, so the whole process has a cap too. */
const MAX_PROCESS_MB = 1024;
const MAX_INPUT_SECONDS = 2;
const WATCH_MS = 100;

const TARGETS = readdirSync(new URL('targets', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));

/** The search has a thread of its own, which can be stopped in the middle of an input. Answers whether all was well. */
async function fuzz(job: Omit<Job, 'progress'>): Promise<boolean> {
  const progress = new Int32Array(new SharedArrayBuffer(8));
  const search = new URL('search.ts', import.meta.url).href;
  const worker = new Worker(
    `import('tsx/esm/api').then(({ register }) => (register(), import(${JSON.stringify(search)})))`,
    { eval: true, workerData: { ...job, progress }, resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB } },
  );
  const findings: string[] = [];
  const found = (what: string): void => {
    findings.push(what);
    const again = `npm run fuzz -- ${job.target} --seed ${job.seed} --only ${Atomics.load(progress, 0)}`;
    console.log(`${job.target}: ${what}\n  Again: ${again}`);
  };
  worker.on('message', found).on('error', (error) => found(String(error)));

  const started = processorSeconds();
  let last = { call: 0, at: started };
  const watch = setInterval(() => {
    const call = Atomics.load(progress, 1);
    if (call === 0 || call !== last.call) last = { call, at: processorSeconds() };
    const slow = processorSeconds() - last.at > MAX_INPUT_SECONDS;
    if (!slow && process.memoryUsage.rss() < MAX_PROCESS_MB * 2 ** 20) return;
    found(slow ? `An input took over ${MAX_INPUT_SECONDS} s.` : `An input took over ${MAX_PROCESS_MB} MB.`);
    clearInterval(watch);
    void worker.terminate();
  }, WATCH_MS);
  await new Promise((resolve) => worker.on('exit', resolve));
  clearInterval(watch);

  const inputs = job.only === undefined ? Atomics.load(progress, 0) : 1;
  const used = (processorSeconds() - started).toFixed(0);
  console.log(`${job.target}: seed ${job.seed}, ${inputs} inputs, ${used} s of processor, ${findings.length} found`);
  return findings.length === 0;
}

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

const command = new Command('npm run fuzz --')
  .argument('[parsers...]', `any of ${TARGETS.join(', ')}`, TARGETS)
  .option('--seconds <n>', 'how much processor time to give each', wholeNumber, 600)
  .option('--seed <n>', 'the same seed gives the same inputs', wholeNumber, 1)
  .option('--only <n>', 'try just the input with this number', wholeNumber)
  .parse();
const targets = command.processedArgs[0] as string[];
const unknown = targets.find((target) => !TARGETS.includes(target));
if (unknown !== undefined) command.error(`There is no parser "${unknown}". Choose from: ${TARGETS.join(', ')}.`);

for (const target of targets) {
  if (!(await fuzz({ target, ...command.opts<Pick<Job, 'seconds' | 'seed' | 'only'>>() }))) process.exitCode = 1;
}
