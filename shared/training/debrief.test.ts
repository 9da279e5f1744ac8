import { expect, test } from 'vitest';
import { bundled } from '@shared/plans/testing/plans';
import { BUNDLED_SCENARIOS } from './bundled';
import { debrief, modelDraft } from './debrief';

function debriefOf(id, changes = {}, { act = BUNDLED_SCENARIOS[id].answer.act, seconds = 30 } = {}) {
  const scenario = BUNDLED_SCENARIOS[id];
  return debrief(
    bundled(scenario.sender.plan),
    scenario,
    { act, draft: { ...modelDraft(scenario), ...changes } },
    seconds,
  );
}

function faults({ marks }) {
  return marks.filter(({ good }) => !good).map(({ topic, words }) => `${topic}: ${words}`);
}

test.each([
  [{ event: 'HMW' }, []],
  [{ event: 'FRW' }, ['Event: You chose Fire Warning (FRW). This called for Civil Emergency Message (CEM).']],
  [{ locations: ['039009', '039053'] }, ['Counties: Missed: Meigs County. Over-alerted: Gallia County.']],
  [{ durationMinutes: 60 }, ['Period: 1 hour is too short. This called for 2 hours to 3 hours.']],
  [{ durationMinutes: 360 }, ['Period: 6 hours is too long. This called for 2 hours to 3 hours.']],
  [{ authority: 'ohio-ema' }, ['Route: You left your role as County EMA. This was yours to send.']],
  [
    { message: 'Toxic gas near the make believe crossing. Go inside.' },
    ['Message: Seems to be missing: source; time. It does not mention “chlorine”.'],
  ],
])('the Ohio derailment with %j', (changes, expected) => {
  expect(faults(debriefOf('ohio-derailment', changes))).toEqual(expected);
});

test('a second over the target is late', () => {
  expect(faults(debriefOf('ohio-derailment', {}, { seconds: 181 }))).toEqual([
    'Time: 3 min 1 s, against a target of 3 min.',
  ]);
});

test('a whole county in place of one ninth over-alerts the other eight', () => {
  const { areas } = debriefOf('alabama-wildfire', { locations: ['001003'] });
  expect([areas.reached, areas.missed, areas.overAlerted.length]).toEqual([['101003'], [], 8]);
});

test('one county in place of the state misses the rest', () => {
  const result = debriefOf('georgia-levis-call', { locations: ['013021'] });
  expect(result.areas.missed).toHaveLength(158);
  expect(faults(result)).toEqual([expect.stringContaining('and 152 more.')]);
});

test('an alert that should not have gone over-alerts all that it reached', () => {
  const result = debriefOf('georgia-eighteen', { locations: ['013051'] }, { act: 'send' });
  expect(result.areas.overAlerted).toEqual(['013051']);
  expect(result.marks.find(({ topic }) => topic === 'Route')).toMatchObject({
    good: false,
    source: 'Georgia plan, Appendix E',
    anchor: 'event-CAE',
  });
});

test('a monthly test is held to its script', () => {
  expect(faults(debriefOf('alabama-monthly-test', { message: 'Testing.' }))).toEqual([
    expect.stringContaining('script'),
  ]);
});
