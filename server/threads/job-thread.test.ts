import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { JobThread } from './job-thread';

test('a thread that is kept for a while ends that long after its last job, and starts again for the next', async () => {
  const terminate = vi.spyOn(Worker.prototype, 'terminate');
  const thread = new JobThread({ worker: 'speech/take-worker', timeoutMs: 60_000, kept: 1000 });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(async () => {
    vi.useRealTimers();
    terminate.mockRestore();
    await thread.close();
  });
  const answer = await thread.run(new Uint8Array());
  vi.advanceTimersByTime(900);
  await thread.run(new Uint8Array());
  vi.advanceTimersByTime(900);
  expect(terminate).not.toHaveBeenCalled();
  vi.advanceTimersByTime(100);
  expect(terminate).toHaveBeenCalledOnce();
  expect(await thread.run(new Uint8Array())).toEqual(answer);
});
