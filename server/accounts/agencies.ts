import { randomUUID } from 'node:crypto';
import type { Agency, NewAgency } from '@shared/accounts/agency';
import type { JoiningAgency } from '@shared/api/people';
import { fixedStationIds, homeCounties, nameableCounties } from '@shared/plans/choices';
import { listAny } from '@shared/text/words';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { enterAgency } from '@server/plans/amend';
import { currentPlan } from '@server/plans/store';

export async function readAgencies(
  { db }: Store,
  where: { id?: string; plan?: string; host?: 1 } = {},
): Promise<Agency[]> {
  const rows = await db
    .selectFrom('agencies')
    .selectAll()
    .where((agency) => agency.and(where))
    .orderBy('name')
    .execute();
  return rows.map((row) => ({
    ...row,
    county: row.county ?? undefined,
    stationId: row.stationId ?? undefined,
    host: row.host === 1,
    requireTotp: row.requireTotp === 1,
  }));
}

/** The agency that set this installation up. Until there is one, nobody can sign in. */
export async function findHostAgency(store: Store): Promise<Agency | undefined> {
  return (await readAgencies(store, { host: 1 }))[0];
}

export async function requirePlaceInPlan(store: Store, agency: NewAgency): Promise<void> {
  const plan = await currentPlan(store, agency.plan);
  if (!plan.authorities.some(({ id }) => id === agency.authority)) {
    throw new Refusal(422, `The ${plan.name} plan has no authority "${agency.authority}". Choose one that it lists.`);
  }
  const counties = nameableCounties(plan, agency.authority);
  if (agency.county === undefined ? homeCounties(plan, agency.authority) : !counties?.includes(agency.county)) {
    throw new Refusal(
      422,
      counties ? "Choose the agency's county from those in the plan." : 'This agency has no county.',
    );
  }
  const fixed = fixedStationIds(plan, agency);
  if (fixed.length > 0 && agency.stationId !== undefined && !fixed.includes(agency.stationId)) {
    throw new Refusal(422, `The plan fixes this agency's station id as ${listAny(fixed)}.`);
  }
}

export async function insertAgency(
  tx: Transaction,
  { authorization, ...given }: JoiningAgency,
  { host, person }: { host: boolean; person: string },
): Promise<Agency> {
  await requirePlaceInPlan(tx, given);
  const authority = await enterAgency(tx, person, { ...given, authorization }, await readAgencies(tx));
  const agency = { ...given, authority, id: randomUUID(), host, requireTotp: false };
  await tx.db
    .insertInto('agencies')
    .values({ ...agency, host: Number(host), requireTotp: 0 })
    .execute();
  await tx.log({
    kind: 'agency-changed',
    summary: `Added ${agency.name}, as ${agency.authority} under plan ${agency.plan}`,
    agencyId: host ? agency.id : undefined,
    subjectId: agency.id,
    details: agency,
  });
  return agency;
}
