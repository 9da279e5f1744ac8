import type { FastifyInstance } from 'fastify';
import { printable } from '@server/database/faults';
import { errorText } from '@server/failure';

/**
 * Runs `work` every `intervalMs` while the server is up, never two at once, and returns a function that runs it now.
 * A failure is printed once and tried again, since the database may come back.
 */
export function repeat(app: FastifyInstance, intervalMs: number, work: () => void | Promise<void>): () => void {
  let running = Promise.resolve();
  let queued = false;
  let closed = false;
  let lastFailure = '';

  function run(): void {
    if (queued || closed) return;
    queued = true;
    running = running.then(async () => {
      queued = false;
      try {
        await work();
        lastFailure = '';
      } catch (error) {
        if (errorText(error) !== lastFailure) console.error(printable(error));
        lastFailure = errorText(error);
      }
    });
  }

  const timer = setInterval(run, intervalMs).unref();
  app.addHook('onClose', async () => {
    closed = true;
    clearInterval(timer);
    await running;
  });
  return run;
}
