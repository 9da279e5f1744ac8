import { expect, test } from 'vitest';
import { bundled } from '@shared/plans/testing/plans';
import { BUNDLED_SCENARIOS } from './bundled';
import { debrief, modelDraft } from './debrief';
import { weakTopics } from './marks';

const scenario = BUNDLED_SCENARIOS['georgia-phones-first'];
const model = modelDraft(scenario);
const circle = (radiusKm, north = 0) => ({
  shapes: [{ kind: 'circle', centre: [33.0096 + north, -83.5338], radiusKm }],
});

test.each([
  ['a somewhat wider shape', circle(4.5), []],
  ['weather radio as well', { channels: ['eas', 'phones', 'weather-radio'] }, []],
  ['stations alone', { channels: ['eas'] }, ['Channels']],
  ['no shape', { shapes: undefined }, ['Shape']],
  ['half the radius', circle(1.6), ['Shape']],
  ['twice the radius', circle(6.5), ['Shape']],
  ['the right size in the wrong place', circle(3.219, 0.03), ['Shape']],
  [
    'a short text alone, which lacks a fact',
    { phone: { short: 'EMA: Gas leak near Gray. Go indoors now.' } },
    ['Phone text'],
  ],
  ['a short text with nothing to do', { phone: { ...model.phone, short: 'Ammonia in Gray.' } }, ['Phone text']],
])('%s', (_name, changes, weak) => {
  expect(weakTopics(debrief(bundled('ga'), scenario, { act: 'request', draft: { ...model, ...changes } }, 1))).toEqual(
    weak,
  );
});
