import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { warningKey } from '@shared/alert/finding';
import { getFollowUpDraft, listAlertsInForce, releaseAlert } from '@shared/api/alerts';
import { setFeed } from '@shared/api/cap';
import { verifyLog } from '@server/audit/verify';
import { poll } from '@server/delivery/feed/testing/station';
import { logOf, playOut } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { fateIn, feedOf, isRepeated, ninthsOf } from './testing/model';

const area = fc.subarray(['013001', '013003', '113005', '213005', '013005'], { minLength: 1 });
const step = fc.record({
  kind: fc.constantFrom(undefined, 'update', 'update', 'repeat', 'all-clear', 'correction', 'correction'),
  /** Counted back from the newest. */
  follows: fc.nat(3),
  /** Without one, the server's own. */
  locations: fc.option(area, { nil: undefined, freq: 2 }),
  durationMinutes: fc.constantFrom(15, 30, 60),
  aborted: fc.constantFrom(false, false, false, false, true),
  thenMinutes: fc.constantFrom(1, 1, 1, 2, 12),
});

const fatesByNinth = ({ account }) =>
  Object.fromEntries(account.fates.flatMap(({ kind, locations }) => ninthsOf(locations).map((ninth) => [ninth, kind])));

test('board, feed, references, repeat warnings and log agree with a naive model', async () => {
  const { join, stranger, clock, context } = await startStudio();
  const desk = await join(AGENCIES.gema);
  await desk.call(setFeed, { body: { on: true, address: 'https://eas.example.org' } });
  const { voiceId } = await desk.order(desk.draft({ message: 'Stay in.' }));
  const met = new Set();

  async function release(draft, acceptedWarnings = []) {
    const answer = await desk.send(releaseAlert, {
      body: { idempotencyKey: randomUUID(), draft, voiceId, acceptedWarnings },
    });
    return answer.body.code === 'new-warning' ? release(draft, answer.body.findings.map(warningKey)) : answer;
  }

  async function play(history, { kind, follows, locations, durationMinutes, aborted }) {
    const earlier = kind && history.at(-1 - (follows % history.length));
    const asked = earlier && (await desk.send(getFollowUpDraft, { params: { id: earlier.id }, query: { kind } }));
    const draft = earlier ? asked.body.draft : desk.draft();
    if (!draft) return;
    const changes = { message: 'Stay in.', durationMinutes, ...(locations && { locations }) };
    const { status, body } = await release({ ...draft, ...changes });
    if (status !== 200) return expect(body.message).toMatch(/take back nothing|Remove that/);

    const ninths = ninthsOf(body.draft.locations);
    if (!earlier) {
      const warned = body.warnings.some(({ message }) => message.startsWith('An earlier '));
      expect(warned).toBe(isRepeated(history, ninths, body.issuedAt));
    }
    await playOut(desk, body, aborted ? { type: 'aborted' } : undefined);
    const { id, issuedAt, expiresAt } = body;
    history.push({ id, kind: earlier && kind, earlier, ninths, issuedAt, expiresAt, aborted });
  }

  async function compare(history, since) {
    const now = clock.time.toISOString();
    const expected = (message) => [
      message.id,
      Object.fromEntries(message.ninths.map((ninth) => [ninth, fateIn(history, message, ninth, now)])),
    ];
    const board = (await desk.call(listAlertsInForce, { query: { mode: 'live', plan: 'ga' } })).toReversed();
    expect(board.map((alert) => [alert.id, fatesByNinth(alert)])).toEqual(
      history.filter(({ expiresAt }) => expiresAt > now).map(expected),
    );
    const log = await logOf(desk, { kind: 'alert-released', from: since });
    expect(log.map(({ alert }) => [alert.id, fatesByNinth(alert)])).toEqual(history.map(expected));

    const ids = (text = '') => text.match(/[\da-f-]{36}(?=-(?:1|cancel)\b)/g) ?? [];
    const feed = await poll(stranger());
    expect(feed.map(({ link, type, references }) => ({ id: ids(link)[0], type, references: ids(references) }))).toEqual(
      feedOf(history, now),
    );
    for (const each of [
      ...feed.map(({ type }) => type),
      ...board.flatMap((alert) => Object.values(fatesByNinth(alert))),
    ])
      met.add(each);
  }

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 14 }), async (steps) => {
      clock.advance(2 * 3600);
      const [history, since] = [[], clock.time.toISOString()];
      for (const [index, each] of steps.entries()) {
        await play(history, each);
        clock.advance(each.thenMinutes * 60);
        if (index % 2 === 1 || index === steps.length - 1) await compare(history, since);
      }
    }),
    { numRuns: Number(process.env.FC_RUNS ?? 10) },
  );
  expect([...met].sort()).toEqual(['Alert', 'Cancel', 'Update', 'ended', 'false', 'repeated', 'stands', 'updated']);
  expect((await verifyLog(context)).intact).toBe(true);
});
