import { z } from 'zod';
import { findCounty } from '@shared/geography/state';
import { fail, succeed, type Result } from '@shared/result';
import { eventName } from '@shared/same/event-codes';
import { listAll } from '@shared/text/words';
import type { Authority, Grant } from './authority';
import { homeCounties } from './choices';
import { applyEdit, editSchema, isEdit, type Edit } from './edit';
import { codeSchema, countiesSchema, fipsSchema, idSchema, stationIdSchema } from './fields';
import { describeLimit } from './matrix';
import { amendmentRecordSchema, fileOf, type Plan, type PlanFile } from './plan';
import { explainFaults } from './plan-faults';
import { findAuthority, listedCodes } from './standing';

const MAX_COUNTIES_NAMED = 12;

/** One authority's agencies: that of one county, or all of them. */
const holder = { authority: idSchema, county: fipsSchema.optional() };
export const grantedCodesSchema = z.array(codeSchema).min(1, 'Choose at least one code').max(60);

const changeSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('add-code'), event: codeSchema }),
  z.strictObject({
    kind: z.literal('grant'),
    ...holder,
    events: grantedCodesSchema,
    ownCountyOnly: z.boolean().optional(),
    within: countiesSchema.optional(),
  }),
  z.strictObject({ kind: z.literal('withdraw'), ...holder, events: grantedCodesSchema }),
  z.strictObject({
    kind: z.literal('station-id'),
    ...holder,
    stationId: stationIdSchema,
    /** Where the authority has several ids: the one that gives way. */
    replaces: stationIdSchema.optional(),
  }),
  ...editSchema.options,
]);

/** The document that a change rests on. */
export const basisSchema = z.strictObject({
  reference: z
    .string()
    .trim()
    .min(1, 'Name the memorandum, letter or edition.')
    .pipe(amendmentRecordSchema.shape.reference),
  date: z.string().min(1, 'Enter its date.').pipe(amendmentRecordSchema.shape.date),
});

export const amendmentSchema = basisSchema.extend({ changes: z.array(changeSchema).min(1).max(10) });

export type Change = z.infer<typeof changeSchema>;
export type Amendment = z.infer<typeof amendmentSchema>;
type AuthorityChange = Exclude<Change, Edit | { kind: 'add-code' }>;

function addCode(file: PlanFile, event: string, section: string): Result<string> {
  if (file.codes.listed?.includes(event) || file.events[event]?.addedBy)
    return fail(`The plan already lists ${event}.`);
  file.codes.listed?.push(event);
  file.events[event] = { ...file.events[event], addedBy: section };
  return succeed(`Adds ${eventName(event)} (${event}).`);
}

function fixStationId(authority: Authority, change: Extract<Change, { kind: 'station-id' }>, section: string): void {
  const { county, stationId, replaces } = change;
  const rule = authority.stationIds ?? { section, fixed: [] };
  const kept = rule.fixed.filter((each) => each.county !== county || (replaces !== undefined && each.id !== replaces));
  authority.stationIds = { ...rule, fixed: [...kept, { id: stationId, county, section }] };
}

function changeAuthority(plan: Plan, file: PlanFile, change: AuthorityChange, section: string): Result<string> {
  const authority = findAuthority(file, change.authority);
  if (!authority) return fail(`The plan has no authority "${change.authority}". Choose one of its own.`);
  const { county } = change;
  if (county !== undefined && !homeCounties({ ...plan, ...file }, authority.id)?.includes(county)) {
    return fail(`${authority.name} has no agency in county ${county}. Choose another county, or none.`);
  }
  const place = county === undefined ? undefined : findCounty(plan.geography, county)?.fullName;
  const who = place ? `${authority.name} of ${place}` : authority.name;

  if (change.kind === 'station-id') {
    if (authority.local && !place) return fail('A station id names one agency. Choose its county.');
    fixStationId(authority, change, section);
    return succeed(`Sets the station id of ${who} to ${change.stationId}.`);
  }
  const unlisted = change.events.filter((code) => !listedCodes(file).includes(code));
  if (unlisted.length > 0) return fail(`The plan does not list ${listAll(unlisted)}. Add the code first.`);
  // The first grant that applies wins, so the newest goes first.
  const scope = { section, events: change.events, counties: county === undefined ? undefined : [county] };
  if (change.kind === 'withdraw') {
    authority.grants.unshift({ ...scope, may: 'not-send' });
    return succeed(`Withdraws ${listAll(change.events)} from ${who}.`);
  }
  const grant: Grant = { ...scope, may: 'send', ownCountyOnly: change.ownCountyOnly, within: change.within };
  authority.grants.unshift(grant);
  const limit =
    (change.within?.length ?? 0) > MAX_COUNTIES_NAMED
      ? `${change.within?.length} counties`
      : describeLimit(plan, grant);
  return succeed(`Lets ${who} send ${listAll(change.events)}${limit && ` in ${limit}`}.`);
}

function applyChange(plan: Plan, file: PlanFile, change: Change, section: string): Result<string> {
  if (isEdit(change)) return applyEdit(file, change, section);
  return change.kind === 'add-code'
    ? addCode(file, change.event, section)
    : changeAuthority(plan, file, change, section);
}

/** The plan's file with the amendment written into it. Each rule that it adds cites the reference and date. */
export function amend(plan: Plan, { reference, date, changes }: Amendment): Result<PlanFile> {
  const file = structuredClone(fileOf(plan));
  const section = `amendment of ${date} (${reference})`;
  for (const change of changes) {
    const summary = applyChange(plan, file, change, section);
    if (!summary.ok) return summary;
    file.amendments.push({ reference, date, summary: summary.value });
  }
  const faults = explainFaults(plan, file);
  return faults.length > 0 ? fail(`The plan could not be used like that.\n${faults.join('\n')}`) : succeed(file);
}
