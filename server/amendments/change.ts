import type { Agency } from '@shared/accounts/agency';
import type { Preview } from '@shared/api/plan-changes';
import type { Amendment } from '@shared/plans/amendment';
import { eventChoices, fixedStationIds, homeCounties } from '@shared/plans/choices';
import { isEdit, NOTHING_CHANGES } from '@shared/plans/edit';
import type { Plan } from '@shared/plans/plan';
import { describeChanges } from '@shared/plans/plan-changes';
import { readPlanFile } from '@shared/plans/plan-file';
import { findAuthority } from '@shared/plans/standing';
import { listAny } from '@shared/text/words';
import { readAgencies } from '@server/accounts/agencies';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { orRefuse, Refusal } from '@server/http/refusal';
import { record } from '@server/log/record';
import { amended, enact } from '@server/plans/amend';
import { currentPlan, currentPlans, findPlan } from '@server/plans/store';

const ONLY_WORDING = ['Only citations and wording change. Who may send what does not.'];

/** A change that has been worked out against the plan in force, and not yet applied. */
interface Proposal {
  before: Plan | undefined;
  after: Plan;
  changes: string[];
  summary: string;
}

export async function proposeAmendment(store: Store, planId: string, amendment: Amendment): Promise<Proposal> {
  const before = await currentPlan(store, planId);
  const { after, summary } = amended(before, amendment, store.now());
  const changes = describeChanges(before, after);
  if (changes.length === 0 && !amendment.changes.some(isEdit)) throw new Refusal(422, NOTHING_CHANGES);
  return { before, after, changes: changes.length > 0 ? changes : ONLY_WORDING, summary };
}

export async function proposeImport(store: Store, file: Uint8Array): Promise<Proposal> {
  const after = orRefuse(readPlanFile(file));
  const before = await findPlan(store, after.id);
  if (before && before.state !== after.state) {
    throw new Refusal(
      422,
      `id: "${after.id}" is the plan of ${before.geography.name}. Give this plan an id of its own.`,
    );
  }
  if (before?.version === after.version) throw new Refusal(422, 'This file is the plan already in force.');
  const described = describeChanges(before, after);
  const changes = described.length > 0 ? described : ONLY_WORDING;
  return { before, after, changes, summary: `Imported from a file: ${after.edition}.` };
}

function cautionFor(plan: Plan, agency: Agency): string | undefined {
  const homes = homeCounties(plan, agency.authority);
  if (!findAuthority(plan, agency.authority) || homes?.includes(agency.county ?? '') === false) {
    return `${agency.name} will have no place in the plan, and will not be able to send.`;
  }
  const standings = eventChoices(plan, agency).map(({ standing }) => standing);
  if (standings.every((standing) => standing === 'refused'))
    return `${agency.name} will have no code that it may send or request.`;
  const fixed = fixedStationIds(plan, agency);
  const fits =
    agency.stationId === undefined ? fixed.length === 1 : fixed.length === 0 || fixed.includes(agency.stationId);
  const fix = fixed.length > 0 ? `the station id ${listAny(fixed)}` : 'a station id';
  const sends = standings.includes('allowed');
  return fits || !sends ? undefined : `${agency.name} will need ${fix}. Set it under Settings, Agencies and people.`;
}

/** A file with an id of its own adds a plan beside hers. She may believe that it takes the place of hers. */
async function plansLeftStanding(store: Store, added: Plan): Promise<string[]> {
  const inUse = new Set((await readAgencies(store)).map(({ plan }) => plan));
  return (await currentPlans(store))
    .filter(({ id, state }) => state === added.state && inUse.has(id))
    .map(
      ({ id, name, edition }) =>
        `The agencies under ${name} (${edition}) stay under it. For this file to bind them, make its "id" "${id}".`,
    );
}

export async function preview(store: Store, { before, after, changes }: Proposal): Promise<Preview> {
  const cautions = (await readAgencies(store, { plan: after.id })).flatMap((agency) => {
    const caution = cautionFor(after, agency);
    return caution && caution !== (before && cautionFor(before, agency)) ? [caution] : [];
  });
  if (!before) cautions.push(...(await plansLeftStanding(store, after)));
  return { planId: after.id, basedOn: before?.version ?? 'none', changes, cautions };
}

/** Works the change out again under the log's lock, so that what applies is what was previewed. */
export function apply(
  store: Store,
  caller: Caller,
  basedOn: string,
  propose: (tx: Store) => Promise<Proposal>,
): Promise<{ planId: string; version: string }> {
  return record(store, caller, async (tx) => {
    const proposal = await propose(tx);
    const { before, after } = proposal;
    if ((before?.version ?? 'none') !== basedOn) {
      throw new Refusal(409, 'The plan has changed since this preview. Go back, and preview it again.');
    }
    await enact(tx, caller.person.name, proposal);
    return { planId: after.id, version: after.version };
  });
}
