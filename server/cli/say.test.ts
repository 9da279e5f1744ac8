import { afterEach, expect, test, vi } from 'vitest';
import { sayCommand } from './say';

afterEach(() => vi.restoreAllMocks());

test.each([
  [true, '{"spoken":"Closed three quarters by eighteen hundred","unsure":["3/4"]}'],
  [false, 'Closed three quarters by eighteen hundred\nUnsure of "3/4": three quarters or March fourth.'],
])('say prints the spoken form and its guesses (json: %s)', async (json, printed) => {
  const log = vi.spyOn(console, 'log').mockReturnValue();
  await sayCommand(['Closed 3/4', 'by 1800'], { json });
  expect(log.mock.calls).toEqual([[printed]]);
});
