import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findGazetteer } from '@shared/geography/gazetteers';
import { endOf } from '@shared/plans/end-of';
import { bundled, checked, draftFor, NOW } from '@shared/plans/testing/plans';
import { VALID_PERIODS_MINUTES } from '@shared/same/period';
import { fillBlanks } from '@shared/text/blanks';
import { endBlanks, withEnd } from './end-time';
import { READY_WORDING, readyWording } from './ready-wording';

test.each([
  ['Stay in until [TIME].', ['[TIME]']],
  ['Until [END TIME], avoid [PLACE]. Seen at [TIME].', ['[END TIME]']],
  ['Seen at [TIME]. Look until [TIME], or until [EVENT].', []],
])('the period answers, in "%s", %j', (wording, blanks) => {
  expect(endBlanks(wording)).toEqual(blanks);
});

test('an end time is moved in each text that has it', () => {
  const draft = {
    message: 'Since 6 PM today, and until 6 PM today.',
    phone: { short: 'Fire', long: 'Until 6 PM today' },
  };
  expect(withEnd(draft, '6 PM today', '[TIME]')).toEqual({
    message: 'Since 6 PM today, and until [TIME].',
    phone: { short: 'Fire', long: 'Until [TIME]' },
  });
});

test('no ready wording raises a warning on its words, whatever the hour and the period', () => {
  const cases = [
    fc.constantFrom('ga', 'al', 'nc', 'oh-se', 'ak'),
    fc.constantFrom(...Object.keys(READY_WORDING)),
    fc.constantFrom(...VALID_PERIODS_MINUTES),
    fc.integer({ min: 0, max: 365 * 24 * 60 }),
  ];
  const isQuiet = (id, event, durationMinutes, minutesOn) => {
    const [plan, now] = [bundled(id), new Date(NOW.getTime() + minutesOn * 60_000)];
    const { message: wording, examples } = readyWording(plan, event);
    const end = endOf(plan, draftFor(id, { durationMinutes }), now);
    const ends = Object.fromEntries(endBlanks(wording).map((blank) => [blank, end]));
    const message = fillBlanks(wording, { ...examples, '[SOURCE]': 'the sheriff', ...ends });
    const { findings } = checked(
      id,
      { event, durationMinutes, message },
      { now, towns: findGazetteer(plan.state).towns },
    );
    expect(findings.filter(({ field }) => field === 'message')).toEqual([]);
  };
  fc.assert(fc.property(...cases, isQuiet), { numRuns: 400 });
});

test.each([
  ['ga', 'This is a Levi’s Call. [SOURCE]'],
  ['nc', 'This is an AMBER Alert. [SOURCE]'],
  ['ak', '[SOURCE]'],
])('in %s, a CAE opens "%s"', (plan, opening) => {
  expect(readyWording(bundled(plan), 'CAE').message.slice(0, opening.length)).toBe(opening);
});
