import { expect, test, vi } from 'vitest';
import { keepTrying } from './keep-trying';

test('no try starts while the last one hangs, and they go on after it fails', async () => {
  vi.useFakeTimers();
  const failures = [];
  const stop = keepTrying(3000, () => new Promise((_, reject) => failures.push(reject)));
  await vi.advanceTimersByTimeAsync(30_000);
  expect(failures).toHaveLength(1);
  failures[0](new Error('No answer'));
  await vi.advanceTimersByTimeAsync(3000);
  failures[1](new Error('No answer'));
  stop();
  await vi.advanceTimersByTimeAsync(30_000);
  expect(failures).toHaveLength(2);
});
