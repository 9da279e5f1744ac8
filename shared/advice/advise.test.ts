import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findGazetteer } from '@shared/geography/gazetteers';
import { bundled, checked, draftFor } from '@shared/plans/testing/plans';
import { advise } from './advise';

const FULL =
  'The Morgan County Sheriff warns of a gas leak on Mill Street that could explode. Leave the area now, until 6 PM.';

function adviceOn(message: string, changes = {}, plan = 'oh-se') {
  const { geography, state } = bundled(plan);
  return advise(geography, draftFor(plan, { message, ...changes }), findGazetteer(state).towns);
}

test('a full warning, or none yet, needs no advice', () => {
  expect([adviceOn(FULL), adviceOn(' ')]).toEqual([[], []]);
});

test.each([
  ['A gas leak on Mill Street could explode. Leave now.', 'source'],
  ['The sheriff asks people on Mill Street to leave now.', 'hazard and impact'],
  ['The sheriff warns of a gas leak. Leave now.', 'place'],
  ['A gas leak is reported by the Nelsonville Police. Leave now.', 'place'],
  ['The sheriff warns of a gas leak on Monday. Stay inside.', 'place'],
  ['Chlorine leak in Nelsonville. Stay inside.', 'source; time'],
  ['CHLORINE LEAK IN NELSONVILLE. STAY INSIDE.', 'source; time'],
  ['chlorine leak in nelsonville. stay inside.', 'source; time'],
  ['Chlorine leak. Nelsonville residents must stay inside.', 'source; time'],
  ['Chlorine leak at Hocking College. Stay inside.', 'source; time'],
  ['The sheriff warns of a gas leak on Mill Street tonight.', 'what to do'],
  ['The sheriff warns of a gas leak on Mill Street. Stay indoors.', 'time'],
  ['Something happened.', 'source; hazard and impact; place; what to do; time'],
])('%s lacks %s', (message, parts) => {
  expect(adviceOn(message).filter(({ kind }) => kind !== 'capitals')).toEqual([
    { kind: 'parts', message: `Seems to be missing: ${parts}.` },
  ]);
});

test.each([
  [`${FULL} Avoid the vicinity.`, ['jargon']],
  [`${FULL} HAZMAT crews are there.`, ['jargon']],
  [`${FULL} The EOC is open.`, ['abbreviation']],
  [`${FULL} The emergency operations center (EOC) is open. Call the EOC.`, []],
  [`${FULL} The plate is FAKE 123.`, []],
  [FULL.toUpperCase(), ['capitals']],
  [`${FULL} Crews will test the air.`, ['test']],
  [`${FULL} This is the latest.`, []],
  ['[WHAT TO DO] near [PLACE].', []],
])('%s', (message, kinds) => {
  expect(adviceOn(message).map(({ kind }) => kind)).toEqual(kinds);
});

test('a required test may say "test", and a correction may too', () => {
  const follows = { kind: 'correction', alertId: crypto.randomUUID() };
  expect(adviceOn('This is a test.', { event: 'RMT' })).toEqual([]);
  expect(adviceOn('That was a test sent in error.', { follows })).toEqual([]);
});

test('advice never blocks', () => {
  const message = 'BOLO IN THE VICINITY OF MORGAN COUNTY FOR A TEST';
  expect(adviceOn(message).length).toBeGreaterThan(3);
  expect(checked('oh-se', { message })).toMatchObject({ verdict: 'allowed', findings: [] });
});

test('any text gets advice that says each thing once', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      const messages = adviceOn(text).map(({ message }) => message);
      expect(new Set(messages).size).toBe(messages.length);
    }),
  );
});
