import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  approveAtDesk,
  askApproval,
  decideApproval,
  listApprovals,
  setPolicy,
  voidApproval,
} from '@shared/api/approvals';
import { changePerson } from '@shared/api/people';
import { getSession } from '@shared/api/session';
import { savePronunciation } from '@shared/api/voices';
import { logOf } from '@server/requests/testing/desks';
import { AGENCIES, PASSWORD } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

async function asked() {
  const studio = await startStudio();
  const sender = await studio.join(AGENCIES.gema);
  const second = await studio.join(AGENCIES.gema, { name: 'Test Approver' });
  const draft = sender.draft({ event: 'CDW', message: 'Leave Cairo.' });
  const { id } = await sender.call(askApproval, { body: await sender.order(draft) });
  const decide = (desk = second, body = { approve: true }) => desk.send(decideApproval, { params: { id }, body });
  const send = (changes = {}, desk = sender) => desk.release({ ...draft, ...changes }, { approvalId: id });
  return { studio, sender, second, draft, id, decide, send };
}

test('an approval is needed, is given by someone else, and is used once', async () => {
  const { studio, sender, second, draft, decide, send } = await asked();
  expect((await sender.release(draft)).body.code).toBe('second-person');
  expect((await send()).body.message).toBe('Nobody has approved this yet.');
  expect((await decide(sender)).status).toBe(403);
  const outsider = await studio.join(AGENCIES.gbi);
  expect((await decide(outsider)).status).toBe(404);
  expect((await outsider.call(listApprovals)).approvals).toEqual([]);

  await decide();
  expect((await send({}, second)).body.code).toBe('approval');
  expect((await send()).body.secondPerson).toMatchObject({ kind: 'approved', by: { name: 'Test Approver' } });
  studio.clock.advance(60);
  expect((await send()).body.message).toMatch(/has been used/);
});

test('any edit voids it, as does another sound for the same words', async () => {
  const { sender, decide, send } = await asked();
  await decide();
  const edits = [{ message: 'Stay.' }, { spanishMessage: 'Salga.' }, { event: 'NUW' }, { locations: ['013000'] }];
  for (const edit of [...edits, { durationMinutes: 30 }, { id: randomUUID() }]) {
    expect((await send(edit)).body.message, JSON.stringify(edit)).toMatch(/has changed since/);
  }
  await sender.call(savePronunciation, { body: { written: 'Cairo', spoken: 'Atlanta' } });
  expect((await send()).body.message).toMatch(/has changed since/);
});

test.each([
  ['is given up', ({ sender, id }) => sender.call(voidApproval, { params: { id }, body: { cause: 'edited' } }), /void/],
  ['runs out', ({ studio }) => studio.clock.advance(30 * 60), /run out/],
  ['is taken back', ({ decide, second }) => decide(second, { approve: false, reason: 'A drill' }), /Refused.*A drill/],
  [
    'came from someone now disabled',
    ({ sender, second: { person } }) =>
      sender.call(changePerson, { params: person, body: { name: person.name, roles: person.roles, disabled: true } }),
    /no longer an approver/,
  ],
])('an approval that %s sends nothing', async (_, spoil, words) => {
  const desks = await asked();
  await desks.decide();
  await spoil(desks);
  expect((await desks.send()).body.message).toMatch(words);
});

test('at the same desk it takes an approver’s own password, and changes nobody’s sign-in', async () => {
  const { studio, sender, second, id, send } = await asked();
  const here = ({ person: { username } }, password = PASSWORD) =>
    sender.send(approveAtDesk, { params: { id }, body: { username, password } });
  expect((await here(second, 'a guess')).status).toBe(401);
  for (const desk of [
    sender,
    await studio.join(AGENCIES.gbi),
    await studio.join(AGENCIES.gema, { roles: ['originator'] }),
  ]) {
    expect((await here(desk)).status).toBe(403);
  }
  expect((await here(second)).body.status).toBe('approved');
  expect((await sender.call(getSession)).session.person.id).toBe(sender.person.id);
  expect((await send()).status).toBe(200);
});

test('someone alone sends by giving a reason, and the log shows it with any refusal', async () => {
  const { sender, second, draft, decide } = await asked();
  await decide(second, { approve: false, reason: 'Unconfirmed' });
  for (const aloneReason of ['', ' ', '.']) expect((await sender.release(draft, { aloneReason })).status).toBe(400);
  await sender.release(draft, { aloneReason: 'The plant confirmed it' });
  const [{ summary }] = await logOf(sender, { kind: 'alert-released' });
  expect(summary).toContain(
    'Sent without a second person: The plant confirmed it (Refused by Test Approver: Unconfirmed)',
  );
});

test('each agency has its own policy, and Practice needs nobody', async () => {
  const { studio, sender, draft } = await asked();
  const governor = await studio.join({ name: 'Governor', plan: 'ga', authority: 'governor', stationId: 'GOV' });
  const trainee = await studio.join(AGENCIES.gema, { roles: ['trainee'], mode: 'practice' });
  expect((await trainee.release(trainee.draft({ event: 'CDW', stationId: 'GEMA' }))).status).toBe(200);
  await sender.call(setPolicy, { body: { everyAlert: false, statewide: false, events: ['CEM'] } });
  expect((await governor.release(governor.draft({ event: 'CDW' }))).body.code).toBe('second-person');
  expect((await sender.release(sender.draft())).body.code).toBe('second-person');
  expect((await sender.release(draft)).body.secondPerson.kind).toBe('not-needed');
  expect((await sender.call(listApprovals)).approvals).toMatchObject([{ status: 'void' }]);
});
