import * as PlainDate from 'temporal-polyfill/fns/PlainDate';
import type { Agency } from '@shared/accounts/agency';
import type { JoiningAgency } from '@shared/api/people';
import { amend, type Amendment } from '@shared/plans/amendment';
import type { Authority } from '@shared/plans/authority';
import { freshAuthorityId } from '@shared/plans/authority-id';
import { asAmendment, holderOfPlace } from '@shared/plans/authorization';
import { homeCounties } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { parsePlan } from '@shared/plans/plan-file';
import { localDate } from '@shared/plans/required-tests/window';
import { stationIdOf } from '@shared/plans/signal';
import { findAuthority } from '@shared/plans/standing';
import { orRefuse, Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { currentPlan, findPlan, putInForce } from './store';

export function amended(before: Plan, amendment: Amendment, now: Date): { after: Plan; summary: string } {
  if (amendment.date > PlainDate.toBasicString(localDate(before, {}, now))) {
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

/** A new authority of the same kind as `like`, with the agency's name and no code. */
function authorityFor(plan: Plan, name: string, like: Authority): Authority {
  const { originator, section, local, refusal } = like;
  return { id: freshAuthorityId(plan, name), name, originator, section, local, grants: [], refusal };
}

/**
 * Puts a new agency's plan in force if it is the first under it, and writes in the authority that it brings.
 * Answers with the id of the authority under which it is to send.
 */
export async function enterAgency(
  tx: Transaction,
  person: string,
  { authorization, ...agency }: JoiningAgency,
  others: readonly Agency[],
): Promise<string> {
  const before = await currentPlan(tx, agency.plan);
  if (!(await findPlan(tx, before.id))) {
    await enact(tx, person, { after: before, summary: 'Started under the federal rules, with no state plan.' });
  }
  const holder = holderOfPlace(before, agency, others);
  if (!authorization) {
    if (!holder) return agency.authority;
    throw new Refusal(422, `The authority on record is that of ${holder.name}. Enter this agency’s own.`);
  }
  if (!before.noStatePlan)
    throw new Refusal(422, `The ${before.name} plan says who may send. Amend it on the Plan page.`);
  if (stationIdOf(before, agency) === '') throw new Refusal(422, 'An agency that sends needs a station id. Enter one.');

  const kind = findAuthority(before, agency.authority);
  const own = holder && kind && authorityFor(before, agency.name, kind);
  const authority = own?.id ?? agency.authority;
  const county = homeCounties(before, agency.authority) && agency.county;
  const amendment = asAmendment(authorization, { authority, county });
  if (own) amendment.changes.unshift({ kind: 'authority', to: own });
  await enact(tx, person, { before, ...amended(before, amendment, tx.now()) });
  return authority;
}
