import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { accountFor } from '@shared/alert/account';
import { draftSchema } from '@shared/alert/draft';
import { statusOf } from '@shared/alert/in-force';
import { check } from '@shared/plans/check';
import { bundled, faultsOf } from '@shared/plans/testing/plans';
import { followUpDraft } from './drafts';
import { judgeFollowUp } from './judge';

const plan = bundled('ga');
const now = new Date('2027-01-12T15:30:00Z');
const [APPLING, FULTON] = ['013001', '013121'];

function sent(changes) {
  const warning = { plan: 'ga', authority: 'gema', stationId: 'GEMA', event: 'CDW', locations: [APPLING] };
  return {
    id: randomUUID(),
    agency: { id: 'gema' },
    draft: draftSchema.parse({ ...warning, durationMinutes: 60, message: 'Stay in.', ...changes }),
    issuedAt: now.toISOString(),
    expiresAt: '2027-01-12T16:30:00Z',
    state: { status: 'published' },
    deliveries: [],
  };
}

const factsOf = (history) => ({ plan, now, alerts: accountFor(history, () => plan.geography, now) });

/** The server's follow-up of the last of these. */
function written(history, kind) {
  const facts = factsOf(history);
  return followUpDraft(facts, facts.alerts.at(-1), kind).value;
}

const judged = (history, draft) => judgeFollowUp(factsOf(history), 'gema', draft);

/** A warning, and then each follow-up of the one before it. */
function chain(...kinds) {
  const alerts = [sent({ spanishMessage: 'No salga.' })];
  for (const kind of kinds) alerts.push(sent(written(alerts, kind)));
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
  const { draft } = alerts.at(-1);
  expect(statusOf(factsOf(alerts).alerts[0]).words).toBe(board);
  expect(draft.message).toContain(english);
  expect(draft.spanishMessage).toContain(spanish);
  expect(judged(alerts.slice(0, -1), draft)).toMatchObject({ ready: true, findings: [] });
});

test.each([
  ['corrected as false', (alerts) => [sent(written(alerts.slice(0, 1), 'correction'))]],
  ['restored, and cleared again', (alerts) => [sent(written(alerts, 'correction')), sent(alerts[1].draft)]],
])('correcting an all clear does not revive an alert that was then %s', (_, then) => {
  const alerts = chain('all-clear');
  const begun = written(alerts, 'correction');
  const history = [...alerts, ...then(alerts)];
  const facts = factsOf(history);
  expect(followUpDraft(facts, facts.alerts[1], 'correction').reason).toContain('correct that one');
  expect(judged(history, begun)).toMatchObject({ ready: false, overtaken: true });
  expect(judged(history, written(history, 'correction')).ready).toBe(true);
});

test('an alert is said to stand only where it was sent, however wide its all clear was', () => {
  const [alert, allClear] = chain('all-clear');
  const history = [alert, sent({ ...allClear.draft, locations: [APPLING, FULTON] })];
  const draft = written(history, 'correction');
  expect([draft.locations, judged(history, draft).ready]).toEqual([[APPLING], true]);
  const { ready, findings } = judged(history, { ...draft, locations: [APPLING, FULTON] });
  expect([ready, findings[0].message]).toEqual([false, expect.stringContaining('not sent to Fulton County')]);
});

test('a repeat warns where its alert has expired, and only there', () => {
  const said = (alert) => judged([alert], written([alert], 'repeat')).findings.map(({ message }) => message);
  expect(said(sent())).toEqual([]);
  expect(said({ ...sent(), expiresAt: '2027-01-12T12:00:00Z' })).toEqual([
    expect.stringContaining('expired Jan 12, 7:00 AM EST'),
  ]);
});

test('what a draft claims came before it changes nothing', () => {
  const alerts = chain('correction');
  const draft = written(alerts, 'correction');
  const misstated = { ...draft, follows: { ...draft.follows, after: ['all-clear'] } };
  expect(judged(alerts, misstated).ready).toBe(true);
  expect(statusOf(factsOf([...alerts, sent(misstated)]).alerts[0]).words).toBe('In force');
});

test.each([
  ['circled letters', ({ message }) => ({ message: `${message} ⓛⓔⓐⓥⓔ ⓝⓞⓦ` })],
  ['other punctuation', ({ message }) => ({ message: message.replace('False alarm.', 'False alarm?') })],
  ['Spanish of its own', () => ({ spanishMessage: 'Salga ahora.' })],
  ['a six-hour period', () => ({ durationMinutes: 360 })],
  ['another county too', () => ({ locations: [APPLING, FULTON] })],
  ['a recording', () => ({ recordingId: 'abc' })],
  ['a shape of its own', () => ({ shapes: [{ kind: 'circle', centre: [31.7, -82.3], radiusKm: 90 }] })],
  ['another agency’s direction', () => ({ directedBy: 'gbi' })],
])('a correction with %s lifts nothing', (_, change) => {
  const alerts = chain();
  const draft = written(alerts, 'correction');
  expect([judged(alerts, draft).ready, judged(alerts, { ...draft, ...change(draft) }).ready]).toEqual([true, false]);
});

test('a correction for part of the area is ready, and is offered words for that part', () => {
  const alerts = [sent({ locations: [APPLING, FULTON] })];
  const narrowed = { ...written(alerts, 'correction'), locations: [FULTON] };
  const { ready, findings, reword } = judged(alerts, narrowed);
  expect([ready, findings[0].message]).toEqual([true, expect.stringContaining('the area has changed')]);
  expect(reword.message).toMatch(/Warning for Fulton County, .* still applies in Appling County\.$/);
  expect(judged(alerts, { ...narrowed, ...reword })).toMatchObject({ ready: true, findings: [] });
});

test('an all clear names the source, the hazard, and what people may now do', () => {
  expect(written([sent({ event: 'HMW' })], 'all-clear').message).toBe(
    'All clear from GEMA. The Hazardous Materials Warning for Appling County has ended. The danger from the hazardous ' +
      'material is over. You may go outside, and return to your normal activities.',
  );
});

test.each(['correction', 'all-clear'])(
  'the %s says which other alert still applies, and never to stand down',
  (kind) => {
    const [alert, other] = [sent(), { ...sent({ event: 'CEM', locations: [FULTON, APPLING] }), agency: { id: 'gbi' } }];
    const draft = written([other, alert], kind);
    expect(draft.message).toContain('A separate Civil Emergency Message for Appling County, issued Jan 12, 10:30');
    expect(draft.message).not.toMatch(/no action|normal activities/);
    expect(faultsOf(check(plan, draft, { now, followUp: judged([other, alert], draft) }))).toEqual([]);

    const begunBefore = judged([alert, other], written([alert], kind));
    expect(begunBefore).toMatchObject({ ready: false, reword: { message: draft.message } });
    expect(begunBefore.findings[0]).toMatchObject({
      level: 'error',
      message: expect.stringContaining('Civil Emergency'),
    });
  },
);

test.each([
  ['is elsewhere', sent({ event: 'CEM', locations: [FULTON] })],
  ['is a test', sent({ event: 'RMT' })],
  ['was aborted', { ...sent({ event: 'CEM' }), state: { status: 'aborted' } }],
  ['has expired', { ...sent({ event: 'CEM' }), expiresAt: now.toISOString() }],
])('a correction does not speak of an alert that %s', (_, other) => {
  expect(written([other, sent()], 'correction').message).toContain('no action is needed');
});

test('a follow-up keeps only the shapes that touch its counties, so that it can always be sent', () => {
  const [baxley, losAngeles] = [
    [31.78, -82.35],
    [34.05, -118.24],
  ].map((centre) => ({ kind: 'circle', centre, radiusKm: 5 }));
  const draft = written([sent({ shapes: [baxley, losAngeles] })], 'correction');
  expect(draft.shapes).toEqual([baxley]);
  expect(check(plan, draft, { now }).findings.filter(({ field }) => field === 'shapes')).toEqual([]);
});

function clearedThenCalledFalse(locations) {
  const alert = sent({ locations });
  const history = [alert, sent({ ...written([alert], 'all-clear'), locations: [APPLING] })];
  const facts = factsOf(history);
  return [...history, sent(followUpDraft(facts, facts.alerts[0], 'correction').value)];
}

test('taking back a false alarm leaves ended what an all clear had ended, until that is corrected too', () => {
  const history = clearedThenCalledFalse([APPLING]);
  const draft = written(history, 'correction');
  expect(draft.message).toContain('for Appling County was real, and has ended.');
  expect(judged(history, draft)).toMatchObject({ ready: true, findings: [] });

  const facts = factsOf([...history, sent(draft)]);
  const board = ['Ended by an all clear', 'An all clear', 'False, and corrected', 'A correction'];
  expect(facts.alerts.map((alert) => statusOf(alert).words)).toEqual(board);
  expect(followUpDraft(facts, facts.alerts[1], 'correction').value.message).toContain('still stands');
});

test('where the all clear was for part of the area, each part is told what is true of it', () => {
  const history = clearedThenCalledFalse([APPLING, FULTON]);
  const first = written(history, 'correction');
  expect(first.message).toContain('for Fulton County still stands');
  expect(judged(history, { ...first, locations: [APPLING, FULTON] }).findings).toMatchObject([
    { level: 'error', message: expect.stringContaining('had ended the alert in Appling County') },
  ]);

  const facts = factsOf([...history, sent(first)]);
  expect(followUpDraft(facts, facts.alerts[2], 'correction').value.message).toMatch(
    /for Appling County was real, and has ended\..* still applies in Fulton County\.$/,
  );
});

test('a correction names a wider update that went to another audience, and leaves it to a correction of its own', () => {
  const alert = sent();
  const follows = { alertId: alert.id, kind: 'update' };
  const history = [alert, sent({ follows, locations: [APPLING, FULTON], channels: ['eas', 'phones'] })];
  const facts = factsOf(history);
  const draft = followUpDraft(facts, facts.alerts[0], 'correction').value;
  expect(draft.locations).toEqual([APPLING]);
  expect(judged(history, draft)).toMatchObject({
    ready: true,
    findings: [
      { level: 'warning', message: expect.stringContaining('An update took this alert to Fulton County too') },
    ],
  });
});
