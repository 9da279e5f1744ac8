import { expect, test } from 'vitest';
import { estimateVoiceSeconds, messageText } from './message';
import { bundled, draftFor } from './testing/plans';

const OPENING = 'We interrupt this program to activate the Emergency Alert System.';
const CLOSING = 'This concludes this Emergency Alert System message.';

const spoken = (plan, changes) => messageText(bundled(plan), draftFor(plan, changes));

test('a plan’s sentences go around the message, once', () => {
  expect(spoken('oh-se', { message: ' Boil  all\nwater ' })).toBe(`${OPENING} Boil all water. ${CLOSING}`);
  const typed = `${OPENING.toUpperCase()} Boil all water. ${CLOSING}`;
  expect(spoken('oh-se', { message: typed })).toBe(typed);
  expect(spoken('ga', { message: 'Boil all water.' })).toBe('Boil all water.');
});

test('practice calls itself an exercise first and last', () => {
  for (const message of ['Boil all water.', `${OPENING} Boil all water. ${CLOSING}`]) {
    expect(spoken('oh-se', { message, mode: 'practice' })).toBe(
      `This is an exercise. There is no emergency. ${OPENING} Boil all water. ${CLOSING} This was an exercise. No action is needed.`,
    );
  }
});

test.each([
  ['oh-se', {}, 'from the County Emergency Operations Center in Morgan County.'],
  ['oh-se', { authority: 'ohio-ema' }, 'a statewide test of the Ohio Emergency Alert System'],
  [
    'oh-se',
    { authority: 'lp-station', county: undefined, stationId: 'WXTQ(FM)' },
    'the LP-2 station in Athens County.',
  ],
  ['ak', {}, 'Alaska Amber Alert System'],
  ['ga', {}, 'This is only a test.'],
  ['nc', { message: 'This is the statewide tornado drill.' }, 'tornado drill'],
])('the monthly test of %s %j says "%s"', (plan, changes, words) => {
  expect(spoken(plan, { event: 'RMT', message: '', ...changes })).toContain(words);
});

test('a weekly test is silent, unless the plan has the Weather Service speak', () => {
  expect(spoken('nc', { event: 'RWT' })).toBe('');
  expect(spoken('nc', { event: 'RWT', authority: 'nws', message: '' })).toContain('weekly test');
});

test('the estimate allows for digits, and for text without spaces', () => {
  expect(estimateVoiceSeconds('')).toBe(0);
  expect(estimateVoiceSeconds('Call 7405550100')).toBeGreaterThan(estimateVoiceSeconds('Call the sheriff'));
  expect(estimateVoiceSeconds('a'.repeat(5000))).toBeGreaterThan(120);
});
