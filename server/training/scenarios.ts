import { randomUUID } from 'node:crypto';
import { senderOf, type Agency } from '@shared/accounts/agency';
import type { ListedScenario } from '@shared/api/training';
import { findCounty } from '@shared/geography/state';
import type { Plan } from '@shared/plans/plan';
import { findAuthority } from '@shared/plans/standing';
import { BUNDLED_SCENARIOS } from '@shared/training/bundled';
import { GUIDED_SCENARIO_ID } from '@shared/training/drill';
import { guidedScenario } from '@shared/training/guided';
import { briefSchema, MAX_SCENARIOS, scenarioSchema, type Scenario } from '@shared/training/scenario';
import { scenarioFaults } from '@shared/training/solve';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';

interface Entry {
  id: string;
  own: boolean;
  scenario: Scenario;
}

async function ownEntries({ db }: Store, agency: Agency): Promise<Entry[]> {
  const rows = await db.selectFrom('scenarios').selectAll().where('agencyId', '=', agency.id).execute();
  return rows
    .map(({ id, scenario }) => ({ id, own: true, scenario: scenarioSchema.parse(JSON.parse(scenario)) }))
    .sort((a, b) => a.scenario.title.localeCompare(b.scenario.title));
}

async function entries(store: Store, agency: Agency): Promise<Entry[]> {
  const guided = guidedScenario(await currentPlan(store, agency.plan), senderOf(agency));
  const bundled = Object.entries({ ...(guided && { [GUIDED_SCENARIO_ID]: guided }), ...BUNDLED_SCENARIOS });
  return [...bundled.map(([id, scenario]) => ({ id, own: false, scenario })), ...(await ownEntries(store, agency))];
}

export async function readBriefs(store: Store, agency: Agency): Promise<ListedScenario[]> {
  const plans = new Map<string, Plan>();
  const briefs: ListedScenario[] = [];
  for (const { id, own, scenario } of await entries(store, agency)) {
    const { sender } = scenario;
    const plan = plans.get(sender.plan) ?? (await currentPlan(store, sender.plan));
    plans.set(plan.id, plan);
    const role = [
      findAuthority(plan, sender.authority)?.name,
      findCounty(plan.geography, sender.county ?? '')?.fullName,
    ];
    briefs.push({
      ...briefSchema.parse(scenario),
      id,
      own,
      role: role.filter(Boolean).join(', '),
      planName: plan.name,
    });
  }
  return briefs;
}

function pick(among: Entry[], id: string): Scenario {
  const entry = among.find((candidate) => candidate.id === id);
  if (!entry) throw new Refusal(404, 'Your agency has no such scenario. It may have been deleted.');
  return entry.scenario;
}

export async function readScenario(store: Store, agency: Agency, id: string): Promise<Scenario> {
  return pick(await entries(store, agency), id);
}

/** Gives the scenario's plan as it now stands, or refuses with each field that keeps the scenario from being solved. */
export async function requireSolvable(store: Store, scenario: Scenario): Promise<Plan> {
  const plan = await currentPlan(store, scenario.sender.plan);
  const faults = scenarioFaults(plan, scenario, store.now()).map(({ field, message }) => `${field}: ${message}`);
  if (faults.length === 0) return plan;
  throw new Refusal(422, ['This scenario cannot be solved under its plan as it now stands.', ...faults].join('\n'));
}

export async function storeScenario(tx: Transaction, agency: Agency, scenario: Scenario, id?: string): Promise<string> {
  const own = await ownEntries(tx, agency);
  if (id !== undefined) pick(own, id);
  else if (own.length >= MAX_SCENARIOS) {
    throw new Refusal(409, `An agency can keep ${MAX_SCENARIOS} scenarios. Delete one first.`);
  }
  await requireSolvable(tx, scenario);
  const row = { id: id ?? randomUUID(), agencyId: agency.id, scenario: JSON.stringify(scenario) };
  await tx.db
    .insertInto('scenarios')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
  // The answer stays out of the log, which trainees can read.
  const summary = `Saved the scenario "${scenario.title}"`;
  await tx.log({ kind: 'training-changed', mode: 'practice', subjectId: row.id, summary });
  return row.id;
}

export async function removeScenario(tx: Transaction, agency: Agency, id: string): Promise<void> {
  const { title } = pick(await ownEntries(tx, agency), id);
  await tx.db.deleteFrom('scenarios').where('id', '=', id).execute();
  await tx.log({
    kind: 'training-changed',
    mode: 'practice',
    subjectId: id,
    summary: `Deleted the scenario "${title}"`,
  });
}
