import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { SpeechAnswer, SpeechJob } from './speech-jobs';

/** Far longer than the longest message takes. A thread that is stuck must not hold up the next alert. */
const JOB_TIMEOUT_MS = 45_000;

function startWorker(): Worker {
  if (!import.meta.url.endsWith('.ts')) return new Worker(new URL('speech-worker.js', import.meta.url));
  // Run from source, by the tests and the benchmark. A loader does not carry over into a worker on Node 20.
  const entry = JSON.stringify(new URL('speech-worker.ts', import.meta.url).href);
  return new Worker(`import('tsx/esm/api').then(({ tsImport }) => tsImport(${entry}, ${entry}))`, {
    eval: true,
    execArgv: [],
  });
}

/** Does one job at a time off the main thread. The thread starts when first needed, and again after a failure. */
export class SpeechThread {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly closing: AbortSignal;

  constructor(closing: AbortSignal) {
    this.closing = closing;
  }

  run(job: SpeechJob): Promise<SpeechAnswer> {
    const answer = this.queue.then(() => this.runNow(job));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private async runNow(job: SpeechJob): Promise<SpeechAnswer> {
    this.closing.throwIfAborted();
    const worker = (this.worker ??= startWorker());
    const giveUp = new AbortController();
    const abort = (): void => giveUp.abort();
    const timer = setTimeout(abort, JOB_TIMEOUT_MS);
    worker.once('exit', abort);
    try {
      worker.postMessage(job);
      const [answer] = (await once(worker, 'message', { signal: giveUp.signal })) as [SpeechAnswer];
      // An idle thread does not keep a command from ending.
      worker.unref();
      return answer;
    } catch (error) {
      await this.stop();
      throw error;
    } finally {
      clearTimeout(timer);
      worker.off('exit', abort);
    }
  }
}
