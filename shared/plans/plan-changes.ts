import difference from 'microdiff';
import { eventName } from '@shared/same/event-codes';
import { counted, listAll } from '@shared/text/words';
import type { Authority } from './authority';
import { fixedStationIds } from './choices';
import { cellOf, countyNames, singledOutCounties } from './matrix';
import type { Plan } from './plan';
import { planFacts } from './plan-facts';
import { findAuthority, listedCodes } from './standing';

const MAX_VALUE_CHARACTERS = 140;

function union<Item>(...lists: (readonly Item[])[]): Item[] {
  return [...new Set(lists.flat())];
}

function onlyIn<Item>(list: readonly Item[], other: readonly Item[]): Item[] {
  return list.filter((item) => !other.includes(item));
}

function agencyName(plan: Plan, authority: Authority, counties: readonly string[]): string {
  if (counties.length > 0) return `${authority.name} of ${countyNames(plan, counties)}`;
  return authority.local ? `${authority.name} (each county)` : authority.name;
}

function* codeChanges(before: Plan, after: Plan): Iterable<string> {
  const [old, now] = [listedCodes(before), listedCodes(after)];
  const confirmed = now.filter((code) => after.events[code]?.addedBy && !before.events[code]?.addedBy);
  for (const code of union(onlyIn(now, old), confirmed)) yield `${eventName(code)} (${code}) joins the list of codes.`;
  for (const code of onlyIn(old, now)) yield `${eventName(code)} (${code}) leaves the list of codes.`;
  if (before.codes.listed && !after.codes.listed) yield 'The plan no longer has its own list: the FCC’s stands in.';
  if (!before.codes.listed && after.codes.listed) yield 'The plan now has its own list of codes.';
}

/** Compares what each agency may do, not how the grants are written, so a side effect shows too. */
function* standingChanges(before: Plan | undefined, after: Plan, authority: Authority): Iterable<string> {
  const old = before && findAuthority(before, authority.id);
  const shift = (code: string, county?: string): string => {
    const [was, is] = [cellOf(before ?? after, old, code, county), cellOf(after, authority, code, county)];
    if (was.words === is.words) return '';
    return old ? `${is.words} (before: ${was.words})` : is.words;
  };
  const codes = union(listedCodes(after), before ? listedCodes(before) : []);
  const sentences = (county?: string): string[] => {
    const own = codes
      .map((code) => ({ code, words: shift(code, county) }))
      .filter(({ code, words }) => words !== (county === undefined ? '' : shift(code)));
    return union(own.map(({ words }) => words)).map((words) => {
      const alike = own.filter((each) => each.words === words).map(({ code }) => code);
      return `${listAll(alike)}: ${words || 'as before'}.`;
    });
  };
  for (const sentence of sentences()) yield `${agencyName(after, authority, [])}, ${sentence}`;

  const countiesOf = new Map<string, string[]>();
  for (const county of union(singledOutCounties(old), singledOutCounties(authority))) {
    for (const sentence of sentences(county)) countiesOf.set(sentence, [...(countiesOf.get(sentence) ?? []), county]);
  }
  for (const [sentence, counties] of countiesOf) yield `${agencyName(after, authority, counties)}, ${sentence}`;
}

function* stationIdChanges(before: Plan, after: Plan, authority: Authority): Iterable<string> {
  const rules = [findAuthority(before, authority.id)?.stationIds, authority.stationIds];
  for (const county of union(rules.flatMap((rule) => rule?.fixed.map((each) => each.county) ?? []))) {
    const ids = (plan: Plan): string =>
      listAll(fixedStationIds(plan, { plan: plan.id, authority: authority.id, county }).sort()) || 'its own choice';
    if (ids(before) === ids(after)) continue;
    yield `${agencyName(after, authority, county ? [county] : [])}, station id: ${ids(after)} (before: ${ids(before)}).`;
  }
}

/** A plan may print one call sign for two stations, so a key that is taken gets a number. */
function keyed<Item>(items: readonly Item[], key: (item: Item) => string): Record<string, Item> {
  const uses = new Map<string, number>();
  return Object.fromEntries(
    items.map((item) => {
      const name = key(item);
      const count = (uses.get(name) ?? 0) + 1;
      uses.set(name, count);
      return [count === 1 ? name : `${name} no. ${count}`, item];
    }),
  );
}

function* factChanges(before: Plan, after: Plan): Iterable<string> {
  const factsOf = (plan: Plan): Record<string, string | undefined> => {
    const facts = keyed([...planFacts(plan, after)], ([subject]) => subject);
    return Object.fromEntries(Object.entries(facts).map(([subject, [, says]]) => [subject, says?.replace(/\.$/, '')]));
  };
  const [old, now] = [factsOf(before), factsOf(after)];
  for (const subject of union(Object.keys(now), Object.keys(old))) {
    const [was = '', is = ''] = [old[subject], now[subject]];
    if (was !== is) yield `${subject}: ${is || 'removed'}${was && ` (before: ${was})`}.`;
  }
}

/** All that the sentences above leave out, with lists keyed by name so that an insertion shifts nothing. */
function remainder(plan: Plan, authorityIds: readonly string[]): object {
  const { timeZone, seat, counties, requests, notes } = plan;
  const kept = plan.authorities
    .filter(({ id }) => authorityIds.includes(id))
    .map(({ id, name, originator, local, stationIds }) => ({
      id,
      name,
      originator,
      local,
      stationIdEnding: stationIds?.endsWith,
    }));
  return {
    ...{ timeZone, seat, counties, requests },
    authorities: keyed(kept, ({ id }) => id),
    notes: keyed(notes, ({ text }) => shown(text)),
  };
}

function shown(value: unknown): string {
  const text = value === undefined ? 'nothing' : JSON.stringify(value);
  return text.length > MAX_VALUE_CHARACTERS ? `${text.slice(0, MAX_VALUE_CHARACTERS)}…` : text;
}

function* otherChanges(before: Plan, after: Plan): Iterable<string> {
  const ids = before.authorities.map(({ id }) => id).filter((id) => findAuthority(after, id));
  for (const change of difference(remainder(before, ids), remainder(after, ids))) {
    const path = change.path.join(' › ');
    if (change.type === 'REMOVE') yield `${path}: removed.`;
    else if (change.type === 'CREATE') yield `${path}: added, as ${shown(change.value)}.`;
    else yield `${path}: ${shown(change.value)} (before: ${shown(change.oldValue)}).`;
  }
}

function* newPlan(plan: Plan): Iterable<string> {
  const counties = counted(plan.counties?.length ?? plan.geography.counties.length, 'county', 'counties');
  const codes = counted(listedCodes(plan).length, 'event code');
  yield `Adds the plan "${plan.name}" (${plan.edition}) for ${counties} of ${plan.geography.name}, with ${codes}.`;
  for (const authority of plan.authorities) yield* standingChanges(undefined, plan, authority);
}

function* changedPlan(before: Plan, after: Plan): Iterable<string> {
  const kept = new Set(after.amendments.map((each) => JSON.stringify(each)));
  for (const { reference, date, summary } of before.amendments.filter((each) => !kept.has(JSON.stringify(each)))) {
    yield `The amendment of ${date} (${reference}) is dropped. It said: ${summary}`;
  }
  yield* codeChanges(before, after);
  for (const { name } of before.authorities.filter(({ id }) => !findAuthority(after, id))) {
    yield `${name} is no longer an authority.`;
  }
  for (const authority of after.authorities) {
    if (!findAuthority(before, authority.id)) yield `${authority.name} becomes an authority.`;
    yield* standingChanges(before, after, authority);
    yield* stationIdChanges(before, after, authority);
  }
  yield* factChanges(before, after);
  yield* otherChanges(before, after);
}

/** What would change, a sentence each. Empty where the two differ at most in their citations and warnings' wording. */
export function describeChanges(before: Plan | undefined, after: Plan): string[] {
  return [...(before ? changedPlan(before, after) : newPlan(after))];
}
