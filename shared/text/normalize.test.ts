import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalized } from './normalize';

test('ordinary text is normalized as the platform does it', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 12 }), (text) => {
      expect(normalized(text, 'NFKC')).toBe(text.normalize('NFKC'));
    }),
  );
});

test.each(['\u0301\u0316', '\u0301\uff9e'])('no run of more than thirty accents is left to sort', (marks) => {
  const runs = normalized(`a${marks.repeat(500)}`, 'NFKD').split('\u034f');
  expect(runs.join('')).toHaveLength(1001);
  expect(Math.max(...runs.map((run) => run.length))).toBe(31);
});
