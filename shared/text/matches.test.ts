import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchesIn } from './matches';

test('gives what matchAll gives, for empty matches and astral letters too', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'ab 1𝐀') });
  const patterns = fc.constantFrom(/a+/g, /(a)|(b)/g, /b*/g, /b*/gu, /\p{L}/gu, /(?<=a)/g);
  fc.assert(
    fc.property(texts, patterns, (text, pattern) => {
      expect([...matchesIn(text, pattern)]).toEqual([...text.matchAll(pattern)]);
    }),
    { seed: 1131 },
  );
});

test('two searches by one pattern do not disturb each other, and one that is given up leaves no trace', () => {
  const digit = /\d/g;
  const pairs = [];
  for (const [first] of matchesIn('1 2', digit))
    for (const [second] of matchesIn('3 4', digit)) pairs.push(first + second);
  expect(pairs).toEqual(['13', '14', '23', '24']);
  matchesIn('5 6', digit).next();
  expect(digit.lastIndex).toBe(0);
});

test('a pattern that would match its first place for ever is refused', () => {
  expect(() => [...matchesIn('a', /a/)]).toThrow('needs the g flag');
});
