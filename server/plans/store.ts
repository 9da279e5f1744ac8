import type { PlanChange } from '@shared/api/plans';
import { bundledPlans } from '@shared/plans/bundled';
import { federalPlan } from '@shared/plans/federal';
import { fileOf, type Plan } from '@shared/plans/plan';
import { parsePlan } from '@shared/plans/plan-file';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { record, systemActor } from '@server/log/record';

/** A version names its content, so a parsed plan can never go stale. */
const parsed = new Map<string, Plan>();

export async function planAtVersion({ db }: Store, planId: string, version: string): Promise<Plan> {
  const key = `${planId} ${version}`;
  const known = parsed.get(key);
  if (known) return known;
  const row = await db
    .selectFrom('plan_versions')
    .select('file')
    .where((each) => each.and({ planId, version }))
    .executeTakeFirst();
  if (!row) throw new Refusal(404, `Plan "${planId}" has no version "${version}".`);
  const plan = parsePlan(JSON.parse(row.file));
  if (!plan.ok) throw new Error(`Version ${version} of plan ${planId} can no longer be read:\n${plan.reason}`);
  parsed.set(key, { ...plan.value, version });
  return { ...plan.value, version };
}

/** Newest first. */
export function planHistory({ db }: Store, planId: string): Promise<(PlanChange & { seq: number })[]> {
  return db
    .selectFrom('plan_versions')
    .select(['seq', 'version', 'at', 'person', 'summary'])
    .where('planId', '=', planId)
    .orderBy('seq', 'desc')
    .execute();
}

export async function findPlan(store: Store, planId: string): Promise<Plan | undefined> {
  const [latest] = await planHistory(store, planId);
  return latest && planAtVersion(store, planId, latest.version);
}

/** A state's federal rules can be read before any agency has started under them. */
export async function currentPlan(store: Store, planId: string): Promise<Plan> {
  const plan = (await findPlan(store, planId)) ?? federalPlan(planId);
  if (!plan) throw new Refusal(404, `There is no plan "${planId}".`);
  return plan;
}

export async function currentPlans(store: Store): Promise<Plan[]> {
  const rows = await store.db.selectFrom('plan_versions').select('planId').distinct().execute();
  const plans = await Promise.all(rows.map(({ planId }) => currentPlan(store, planId)));
  return plans.sort((a, b) => a.name.localeCompare(b.name));
}

/** Call it inside `record`, which keeps two servers from taking the same `seq`. */
export async function putInForce(tx: Store, plan: Plan, change: Pick<PlanChange, 'person' | 'summary'>): Promise<void> {
  const [latest] = await planHistory(tx, plan.id);
  const row = { planId: plan.id, seq: (latest?.seq ?? 0) + 1, version: plan.version, at: tx.now().toISOString() };
  await tx.db
    .insertInto('plan_versions')
    .values({ ...row, ...change, file: JSON.stringify(fileOf(plan)) })
    .execute();
}

/** Stores the editions that came with this release. One that an administrator has changed stays as she left it. */
export function storeBundledPlans(store: Store, plans: readonly Plan[] = bundledPlans()): Promise<void> {
  return record(store, systemActor('EAS Studio'), async (tx) => {
    for (const plan of plans) {
      const [latest] = await planHistory(tx, plan.id);
      if (latest && (latest.person !== '' || latest.version === plan.version)) continue;
      await putInForce(tx, plan, { person: '', summary: `Came with the studio: ${plan.edition}.` });
      if (!latest) continue;
      const summary = `An upgrade replaced the ${plan.name} plan with version ${plan.version}.`;
      await tx.log({ kind: 'plan-changed', subjectId: plan.id, summary });
    }
  });
}
