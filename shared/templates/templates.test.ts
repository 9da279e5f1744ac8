import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { missingParts } from '@shared/advice/warning-parts';
import { bundled, checked, draftFor, faultsOf, NOW } from '@shared/plans/testing/plans';
import { EVENT_CODES } from '@shared/same/event-codes';
import { blanksIn, fillBlanks, labelOf } from '@shared/text/blanks';
import { READY_WORDING } from './ready-wording';
import { templateFaults } from './template';

test.each([
  [{}, '[WHO] warns [PLACE]. [ACT]. Leave [PLACE]'],
  [{ '[PLACE]': ' Elm St. ', '[WHO]': 'the sheriff' }, 'The sheriff warns Elm St. [ACT]. Leave Elm St.'],
  [{ '[ACT]': 'go now!', '[WHO]': ' . ' }, '[WHO] warns [PLACE]. Go now! Leave [PLACE]'],
  [{ '[ACT]': 'pay $& $1' }, '[WHO] warns [PLACE]. Pay $& $1. Leave [PLACE]'],
])('filling with %j', (answers, message) => {
  expect(fillBlanks('[WHO] warns [PLACE]. [ACT]. Leave [PLACE]', answers)).toBe(message);
});

test('a message has a field just when a blank blocks it', () => {
  const pieces = fc.array(fc.constantFrom('[', ']', 'PLACE', 'sic', ' ', 'É', '.', '\n', '[2 '), { maxLength: 10 });
  fc.assert(
    fc.property(pieces, (parts) => {
      const message = `Leave now. ${parts.join('')}`;
      expect(checked('ga', { message }).verdict).toBe(blanksIn(message).length > 0 ? 'refused' : 'allowed');
      expect(fillBlanks(message, {})).toBe(message);
    }),
  );
});

describe.each(EVENT_CODES.filter(({ kind }) => kind === 'civil'))('the ready wording of $code', ({ code }) => {
  const { message, examples } = READY_WORDING[code];

  test('has its fields, and is blocked by any one that is left', () => {
    const asked =
      code === 'CAE' ? ['Child', 'Suspect', 'Vehicle', 'Contact number'] : ['Hazard and impact', 'What to do'];
    expect(blanksIn(message).map(labelOf)).toEqual(expect.arrayContaining(['Source', 'Place', 'Time', ...asked]));
    for (const left of blanksIn(message)) {
      const answers = { ...examples, '[SOURCE]': 'the sheriff', [left]: '' };
      expect(faultsOf(checked('ak', { event: code, message: fillBlanks(message, answers) }))).toContain(
        'error:message',
      );
    }
  });

  test('is a full warning once filled', () => {
    const filled = fillBlanks(message, { ...examples, '[SOURCE]': 'the sheriff' });
    expect(checked('ak', { event: code, message: filled }).verdict).toBe('allowed');
    if (!['ADR', 'NMN'].includes(code)) expect(missingParts(bundled('ak').geography, filled)).toEqual([]);
  });
});

test.each([
  [{ message: 'Leave [PLACE] now.', locations: [] }, undefined],
  [{ message: 'Stay [2 OR MORE MILES] away.' }, undefined],
  [{ event: '' }, /^What is happening: Choose/],
  [{ event: 'CAE' }, /^What is happening: GEMA may not send/],
  [{ locations: ['039009'] }, /^Counties: 039009 is outside Georgia/],
  [{ durationMinutes: 20 }, /^How long:/],
  [{ message: '' }, /^Message: Write the message/],
  [{ message: 'Leave [PLACE now.' }, /^Message: .*brackets/],
  [{ message: 'Leave [place] now.' }, /^Message: .*capitals/],
])('a template with %j', (changes, fault) => {
  expect(templateFaults(bundled('ga'), draftFor('ga', changes), NOW)).toEqual(
    fault ? [expect.stringMatching(fault)] : [],
  );
});
