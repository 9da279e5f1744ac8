import { once } from 'node:events';
import { basename } from 'node:path';
import { Worker } from 'node:worker_threads';

export class JobTimeout extends Error {}

interface ThreadOptions {
  /** The worker's path under `server/`, with no extension. Each is also an entry of the build, in vite.config.ts. */
  worker: `${string}/${string}-worker`;
  /** A thread that is stuck must not hold up the next job. */
  timeoutMs: number;
  /** Whether the thread, and its memory, are kept for the next job: always, never, or for so many milliseconds. */
  kept: boolean | number;
}

function startWorker(path: string): Worker {
  if (!import.meta.url.endsWith('.ts')) return new Worker(new URL(`${basename(path)}.js`, import.meta.url));
  // Run from source, by the tests and the benchmark. A loader does not carry over into a worker on Node 20.
  const entry = JSON.stringify(new URL(`../${path}.ts`, import.meta.url).href);
  return new Worker(`import('tsx/esm/api').then(({ tsImport }) => tsImport(${entry}, ${entry}))`, {
    eval: true,
    execArgv: [],
  });
}

/** Does one job at a time off the main thread. The thread starts when first needed, and again after a failure. */
export class JobThread<Job, Answer> {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private idle: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(private readonly options: ThreadOptions) {}

  run(job: Job): Promise<Answer> {
    const answer = this.queue.then(() => this.runNow(job));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  /** Fails the job that is under way, and all that wait. */
  close(): Promise<void> {
    this.closed = true;
    return this.stop();
  }

  /** A thread that dies between jobs is forgotten, and takes neither the server nor the next job with it. */
  private start(): Worker {
    const worker = startWorker(this.options.worker);
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }

  private async stop(): Promise<void> {
    const { worker } = this;
    clearTimeout(this.idle);
    this.worker = undefined;
    await worker?.terminate();
  }

  private async runNow(job: Job): Promise<Answer> {
    const { worker: path, timeoutMs, kept } = this.options;
    if (this.closed) throw new Error(`${path} is closed.`);
    clearTimeout(this.idle);
    const worker = (this.worker ??= this.start());
    const giveUp = new AbortController();
    const ended = (): void => giveUp.abort(new Error(`${path} ended before it answered.`));
    const timer = setTimeout(
      () => giveUp.abort(new JobTimeout(`${path} gave no answer in ${timeoutMs} ms.`)),
      timeoutMs,
    );
    worker.once('exit', ended);
    try {
      worker.postMessage(job);
      const [answer] = (await once(worker, 'message', { signal: giveUp.signal })) as [Answer];
      // An idle thread does not keep a command from ending.
      if (kept) worker.unref();
      else await this.stop();
      if (typeof kept === 'number') this.idle = setTimeout(() => void this.stop(), kept).unref();
      return answer;
    } catch (error) {
      const cause: unknown = giveUp.signal.reason ?? error;
      await this.stop();
      throw cause;
    } finally {
      clearTimeout(timer);
      worker.off('exit', ended);
    }
  }
}
