import type { NewAgency } from '@shared/accounts/agency';
import { amend, type Amendment } from '@shared/plans/amendment';
import { asAmendment, type Authorization } from '@shared/plans/authorization';
import { homeCounties } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { parsePlan } from '@shared/plans/plan-file';
import { localDate } from '@shared/plans/required-tests/window';
import { stationIdOf } from '@shared/plans/signal';
import { orRefuse, Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { currentPlan, findPlan, putInForce } from './store';

export function amended(before: Plan, amendment: Amendment, now: Date): { after: Plan; summary: string } {
  if (amendment.date > localDate(before, {}, now).toString()) {
    throw new Refusal(422, `An amendment applies at once. Enter this one on ${amendment.date}, or correct its date.`);
  }
  const after = orRefuse(parsePlan(orRefuse(amend(before, amendment))));
  const added = after.amendments.slice(before.amendments.length).map(({ summary }) => summary);
  return { after, summary: `Amendment of ${amendment.date} (${amendment.reference}). ${added.join(' ')}` };
}

export async function enact(
  tx: Transaction,
  person: string,
  { before, after, changes, summary }: { before?: Plan | undefined; after: Plan; changes?: string[]; summary: string },
): Promise<void> {
  await putInForce(tx, after, { person, summary });
  await tx.log({
    kind: 'plan-changed',
    subjectId: after.id,
    summary: `${after.name}, version ${after.version}. ${summary}`,
    details: { from: before?.version, to: after.version, changes },
  });
}

/** Puts a new agency's plan in force if it is the first under it, and writes in the authority that it brings. */
export async function enterAgency(
  tx: Transaction,
  person: string,
  agency: NewAgency,
  authorization: Authorization | undefined,
): Promise<void> {
  const before = await currentPlan(tx, agency.plan);
  if (!(await findPlan(tx, before.id))) {
    await enact(tx, person, { after: before, summary: 'Started under the federal rules, with no state plan.' });
  }
  if (!authorization) return;
  if (!before.noStatePlan)
    throw new Refusal(422, `The ${before.name} plan says who may send. Amend it on the Plan page.`);
  if (stationIdOf(before, agency) === '') throw new Refusal(422, 'An agency that sends needs a station id. Enter one.');
  const county = homeCounties(before, agency.authority) && agency.county;
  await enact(tx, person, { before, ...amended(before, asAmendment(authorization, { ...agency, county }), tx.now()) });
}
