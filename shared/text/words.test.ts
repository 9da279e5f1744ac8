import { expect, test } from 'vitest';
import { describeSeconds } from './words';

test.each([
  [-3, '0 s'],
  [45, '45 s'],
  [59.6, '1 min'],
  [185, '3 min 5 s'],
  [3600, '1 h'],
  [7530, '2 h 5 min'],
])('%d seconds read as %s', (seconds, words) => {
  expect(describeSeconds(seconds)).toBe(words);
});
