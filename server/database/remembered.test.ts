import { expect, test } from 'vitest';
import { remembered } from './remembered';

test('a value is made again only once newer ones have pushed it out', () => {
  const made = [];
  const read = remembered(2, (text) => made.push(text));
  expect(['a', 'b', 'a', 'c', 'b', 'a'].map(read)).toEqual([1, 2, 1, 3, 2, 4]);
});
