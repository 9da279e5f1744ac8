import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { draftSchema } from '@shared/alert/draft';
import { followUpsOf, standingOnBoard } from '@shared/alert/standing';
import { bundledPlans } from '@shared/plans/bundled';
import { followUpDraft, isPromptCorrection } from './drafts';

const georgia = bundledPlans().find(({ id }) => id === 'ga');
const now = new Date('2027-01-12T15:30:00Z');

function sent(draft) {
  return {
    id: randomUUID(),
    draft: draftSchema.parse(draft),
    area: 'Appling County',
    issuedAt: now.toISOString(),
    expiresAt: '2027-01-12T16:30:00Z',
    state: { status: 'published' },
  };
}

/** A warning, and then each follow-up of the one before it. */
function chain(...kinds) {
  const words = { message: 'Stay in.', spanishMessage: 'No salga.' };
  const alerts = [
    sent({ plan: 'ga', authority: 'gema', event: 'CDW', locations: ['013001'], durationMinutes: 60, ...words }),
  ];
  for (const kind of kinds) alerts.push(sent(followUpDraft(georgia, alerts.at(-1), kind, { now, inForce: alerts })));
  return alerts;
}

test.each([
  ['all-clear', 1, 'In force', 'still stands', 'sigue vigente'],
  ['all-clear', 2, 'Ended by an all clear', 'has ended', 'ha terminado'],
  ['all-clear', 3, 'In force', 'still stands', 'sigue vigente'],
  ['all-clear', 4, 'Ended by an all clear', 'has ended', 'ha terminado'],
  ['correction', 1, 'In force', 'still stands', 'sigue vigente'],
  ['correction', 2, 'False, and corrected', 'no such emergency', 'No existe tal emergencia'],
  ['correction', 3, 'In force', 'still stands', 'sigue vigente'],
])('%s, corrected %i times over, tells the public what the board shows: %s', (kind, times, board, english, spanish) => {
  const alerts = chain(kind, ...Array(times).fill('correction'));
  const [first, corrected, { draft }] = [alerts[0], ...alerts.slice(-2)];
  const followUps = followUpsOf(first, alerts, () => true);
  expect(standingOnBoard(first, followUps).words).toBe(board);
  expect(draft.message).toContain(english);
  expect(draft.spanishMessage).toContain(spanish);
  expect(isPromptCorrection(georgia, draft, corrected, now)).toBe(true);
});

test('a correction may leave out the retractions before it, but needs a second person if it misstates them', () => {
  const [, falseAlarm, { draft }] = chain('correction', 'correction');
  const isPrompt = (after) =>
    isPromptCorrection(georgia, { ...draft, follows: { ...draft.follows, after } }, falseAlarm, now);
  expect(isPrompt(undefined)).toBe(true);
  expect(isPrompt(['all-clear'])).toBe(false);
});
