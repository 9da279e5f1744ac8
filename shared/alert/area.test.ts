import { expect, test } from 'vitest';
import { outside, overlap } from './area';

const state = { fips: '13', counties: ['13001', '13003', '13005'].map((fips) => ({ fips })) };

test.each([
  [['013003', '013001'], ['013000'], ['013003', '013001'], []],
  [['013000'], ['013003'], ['013003'], ['013001', '013005']],
  [['113001', '213001'], ['213001', '013003'], ['213001'], ['113001']],
  [['013001'], ['913001'], ['913001'], [1, 2, 3, 4, 5, 6, 7, 8].map((ninth) => `${ninth}13001`)],
  [['013000'], ['013005', '013003', '013001'], ['013000'], []],
])('%j and %j have %j in common, which leaves %j', (area, other, common, left) => {
  expect([overlap(state, area, other), outside(state, area, other)]).toEqual([common, left]);
});
