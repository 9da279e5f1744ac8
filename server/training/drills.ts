import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { releaseSchema } from '@shared/alert/alert';
import { channelsOf } from '@shared/alert/channel';
import { draftSchema, type Draft } from '@shared/alert/draft';
import { listAll } from '@shared/text/words';
import { debrief, type Deed } from '@shared/training/debrief';
import { DRILL_LIMIT_MINUTES, type Drill } from '@shared/training/drill';
import { debriefSchema, weakTopics } from '@shared/training/marks';
import { briefSchema, scenarioSchema } from '@shared/training/scenario';
import type { Caller } from '@server/accounts/caller';
import { readPeople } from '@server/accounts/people';
import type { Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';
import { Refusal } from '@server/http/refusal';
import { readHead } from '@server/log/head';
import { record, type Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { readScenario, requireSolvable } from './scenarios';
import { stageFalseAlert, unstage } from './stage';

type Row = Tables['drills'];

/** A deed and when it was done, or nothing for a drill that was left. */
type Ending = { deed: Deed; at: Date } | undefined;

const withDraftSchema = z.object({ draft: draftSchema });
const loggedReleaseSchema = z.object({ release: releaseSchema.pick({ draft: true, requested: true }) });
const loggedDraftSchema = z.union([withDraftSchema, loggedReleaseSchema.transform(({ release }) => release)]);

/** The scenario's answer goes no further than here, except as the debrief tells it. */
export function toDrill({ id, scenarioId, personId, startedAt, status, ...row }: Row): Drill {
  const scenario = scenarioSchema.parse(JSON.parse(row.scenario));
  return {
    ...briefSchema.parse(scenario),
    draftMessage: scenario.answer.act === 'correct' ? '' : scenario.givenMessage,
    offersPhones: scenario.answer.phones !== undefined,
    ...{ id, scenarioId, personId, startedAt, status },
    debrief: row.debrief === null ? undefined : debriefSchema.parse(JSON.parse(row.debrief)),
  };
}

export function latestRow({ db }: Store, personId: string): Promise<Row | undefined> {
  return db
    .selectFrom('drills')
    .selectAll()
    .where('personId', '=', personId)
    .orderBy('startSeq', 'desc')
    .limit(1)
    .executeTakeFirst();
}

function deadlineOf(row: Row): string {
  return new Date(Date.parse(row.startedAt) + DRILL_LIMIT_MINUTES * 60_000).toISOString();
}

/** A request for stations, joined to the alert for other channels that the same confirmation released, if it did. */
async function withItsAlert({ db }: Store, row: Row, requestId: string, asked: Draft): Promise<Draft> {
  const entry = await db
    .selectFrom('log')
    .select('details')
    .where('seq', '>', row.startSeq)
    .where('personId', '=', row.personId)
    .where('kind', '=', 'alert-released')
    .orderBy('seq')
    .limit(1)
    .executeTakeFirst();
  const release = entry && loggedReleaseSchema.parse(JSON.parse(entry.details)).release;
  if (release?.requested?.id !== requestId) return asked;
  return { ...asked, channels: ['eas', ...channelsOf(release.draft)], phone: release.draft.phone };
}

/** The trainee's first alert or request in Practice since the start, as the log has it. The page is never asked. */
async function loggedEnding(store: Store, row: Row): Promise<Ending> {
  const entry = await store.db
    .selectFrom('log')
    .select(['kind', 'at', 'subjectId', 'details'])
    .where('seq', '>', row.startSeq)
    .where('at', '<=', deadlineOf(row))
    .where('personId', '=', row.personId)
    .where('mode', '=', 'practice')
    .where('kind', 'in', ['alert-released', 'request-made'])
    .orderBy('seq')
    .limit(1)
    .executeTakeFirst();
  if (!entry) return undefined;
  const { draft } = loggedDraftSchema.parse(JSON.parse(entry.details));
  const corrects = draft.follows?.kind === 'correction' && draft.follows.alertId === row.stagedAlertId;
  const act = corrects ? 'correct' : entry.kind === 'request-made' ? 'request' : 'send';
  const whole = act === 'request' ? await withItsAlert(store, row, entry.subjectId, draft) : draft;
  return { deed: { act, draft: whole, requestId: entry.subjectId }, at: new Date(entry.at) };
}

async function close(tx: Transaction, row: Row, ending: Ending): Promise<Row> {
  const scenario = scenarioSchema.parse(JSON.parse(row.scenario));
  const plan = await currentPlan(tx, scenario.sender.plan);
  const result =
    ending &&
    debrief(plan, scenario, ending.deed, Math.round((ending.at.getTime() - Date.parse(row.startedAt)) / 1000));
  const change = { status: result ? 'finished' : 'left', debrief: result ? JSON.stringify(result) : null } as const;
  await tx.db.updateTable('drills').set(change).where('id', '=', row.id).execute();
  if (row.stagedAlertId !== null) await unstage(tx, row.stagedAlertId);

  const weak = result ? weakTopics(result) : [];
  const outcome = weak.length > 0 ? `To work on: ${listAll(weak).toLowerCase()}` : 'Passed';
  const summary = result ? `Finished the drill "${scenario.title}". ${outcome}` : `Left the drill "${scenario.title}"`;
  await tx.log({ kind: 'training-changed', mode: 'practice', subjectId: row.id, summary });
  return { ...row, ...change };
}

/** Closes each running drill whose trainee has acted, or whose time is up. */
export async function settleDrills(store: Store): Promise<void> {
  const running = await store.db.selectFrom('drills').selectAll().where('status', '=', 'running').execute();
  for (const row of running) {
    if (store.now().toISOString() <= deadlineOf(row) && !(await loggedEnding(store, row))) continue;
    const [person = { id: row.personId, name: '' }] = await readPeople(store, { id: row.personId });
    await record(store, { person, agency: { id: row.agencyId } }, async (tx) => {
      const fresh = await latestRow(tx, row.personId);
      if (fresh?.id === row.id && fresh.status === 'running') await close(tx, row, await loggedEnding(tx, row));
    });
  }
}

export async function beginDrill(tx: Transaction, caller: Caller, scenarioId: string): Promise<Drill> {
  if (caller.mode !== 'practice') throw new Refusal(409, 'A drill runs in Practice. Change to Practice first.');
  const scenario = await readScenario(tx, caller.agency, scenarioId);
  const plan = await requireSolvable(tx, scenario);
  const earlier = await latestRow(tx, caller.person.id);
  if (earlier?.status === 'running') await close(tx, earlier, await loggedEnding(tx, earlier));

  const id = randomUUID();
  await tx.log({
    kind: 'training-changed',
    mode: 'practice',
    subjectId: id,
    summary: `Began the drill "${scenario.title}"`,
  });
  const row: Row = {
    ...{ id, scenarioId, agencyId: caller.agency.id, personId: caller.person.id },
    scenario: JSON.stringify(scenario),
    startedAt: tx.now().toISOString(),
    startSeq: (await readHead(tx)).seq,
    stagedAlertId: scenario.answer.act === 'correct' ? await stageFalseAlert(tx, caller.agency, plan, scenario) : null,
    status: 'running',
    debrief: null,
  };
  await tx.db.insertInto('drills').values(row).execute();
  return toDrill(row);
}

/** With a reason, the trainee has decided not to send. Without one, she has left. What she already sent comes first. */
export async function stopDrill(tx: Transaction, caller: Caller, id: string, reason?: string): Promise<Drill> {
  const row = await latestRow(tx, caller.person.id);
  if (row?.id !== id) throw new Refusal(404, 'You have no such drill running.');
  if (row.status !== 'running') return toDrill(row);
  const held: Ending = reason === undefined ? undefined : { deed: { act: 'hold', reason }, at: tx.now() };
  return toDrill(await close(tx, row, (await loggedEnding(tx, row)) ?? held));
}
