import type { StateGeography } from '@shared/geography/state';
import type { Fault } from '@shared/text/read-json';
import { EVENT_GROUPS, type Authority } from './authority';
import type { Plan, PlanFile } from './plan';
import { findAuthority, listedCodes } from './standing';
import type { TestWindow } from './required-tests/schedule';

type Path = readonly (string | number)[];

/** `unknown` is the name that refers to nothing. */
type Faults = Iterable<Fault & { unknown?: string }>;
type Reference = (path: Path, values: string | readonly string[] | undefined) => Faults;

interface References {
  county: Reference;
  authority: Reference;
  code: Reference;
}

const NO_COUNTY = 'Only an authority with "local": true has a county of its own.';

function oneOf(known: readonly string[], otherwise: string): Reference {
  const set = new Set(known);
  return function* (path, values) {
    for (const [index, value] of [values ?? []].flat().entries()) {
      if (set.has(value)) continue;
      yield {
        path: typeof values === 'string' ? path : [...path, index],
        message: `"${value}" ${otherwise}`,
        unknown: value,
      };
    }
  };
}

function* repeats(values: readonly (string | number)[], pathOf: (index: number) => Path): Faults {
  for (const [index, value] of values.entries()) {
    if (values.indexOf(value) < index) yield { path: pathOf(index), message: `"${value}" is given twice. Keep one.` };
  }
}

function* windowFaults(path: Path, window: TestWindow | undefined): Faults {
  if (!window) return;
  if (window.from === window.until) yield { path: [...path, 'until'], message: 'Must differ from "from".' };
  if (window.nth !== undefined && (!window.weekday || window.week)) {
    yield { path: [...path, 'nth'], message: 'Goes with "weekday", and without "week".' };
  }
}

function* authorityFaults(file: PlanFile, path: Path, authority: Authority, refer: References): Faults {
  yield* refer.county([...path, 'reach', 'counties'], authority.reach?.counties);
  yield* windowFaults([...path, 'weeklyTest', 'window'], authority.weeklyTest?.window);
  for (const [index, { county }] of authority.stationIds?.fixed.entries() ?? []) {
    yield* refer.county([...path, 'stationIds', 'fixed', index, 'county'], county);
  }
  for (const [index, grant] of authority.grants.entries()) {
    const at = [...path, 'grants', index];
    yield* refer.code([...at, 'events'], grant.events);
    yield* refer.code([...at, 'except'], grant.except);
    yield* refer.county([...at, 'counties'], grant.counties);
    if (grant.may === 'request') yield* refer.authority([...at, 'via'], grant.via);
    if (grant.may === 'send-if-directed') yield* refer.authority([...at, 'by'], grant.by);
    const own = grant.may === 'send' && (grant.ownCountyOnly === true || grant.ownAreaOnly === true);
    if (!authority.local && (grant.counties || own)) yield { path: at, message: NO_COUNTY };
    if (grant.may !== 'send') continue;
    yield* refer.county([...at, 'within'], grant.within);
    if ([grant.ownCountyOnly, grant.ownAreaOnly, grant.within].filter(Boolean).length > 1) {
      yield { path: at, message: 'Give one of "ownCountyOnly", "ownAreaOnly" and "within".' };
    }
    if (grant.ownAreaOnly && file.areas.length === 0) {
      yield { path: at, message: 'It holds within an operational area, and the plan has none. Add an area first.' };
    }
  }
  yield* refer.code([...path, 'byIpaws', 'events'], authority.byIpaws?.events);
  if (authority.byIpaws?.ownCountyOnly && !authority.local) yield { path: [...path, 'byIpaws'], message: NO_COUNTY };
}

function* testFaults({ monthly, scripts }: PlanFile['tests'], refer: References): Faults {
  for (const [index, { authorities }] of scripts.entries()) {
    yield* refer.authority(['tests', 'scripts', index, 'authorities'], authorities);
  }
  if (!monthly) return;
  const path = ['tests', 'monthly', 'turns'];
  for (const [index, turn] of monthly.turns.entries()) {
    yield* refer.authority([...path, index, 'originators'], turn.originators);
    yield* windowFaults([...path, index], turn);
  }
  const months = monthly.turns.flatMap((turn) => turn.months);
  yield* repeats(months, () => path);
  const missing = Array.from({ length: 12 }, (_, index) => index + 1).filter((month) => !months.includes(month));
  if (missing.length > 0) yield { path, message: `No turn has month ${missing.join(', ')}. Give every month one.` };
}

/** What the schema cannot see: each county, authority and code that the file refers to must exist. */
export function* planFaults(file: PlanFile, geography: StateGeography): Faults {
  const ids = file.authorities.map(({ id }) => id);
  const refer: References = {
    county: oneOf(
      geography.counties.map(({ fips }) => fips),
      `is not a county of ${geography.name}. Check its FIPS code.`,
    ),
    authority: oneOf(ids, 'is not the id of an authority in this file.'),
    code: oneOf([...listedCodes(file), ...EVENT_GROUPS], 'is not in codes.listed. Add it there, or remove it here.'),
  };
  yield* refer.county(['seat'], file.seat);
  yield* refer.county(['counties'], file.counties);
  yield* repeats(file.codes.listed ?? [], (index) => ['codes', 'listed', index]);
  yield* refer.code(['codes', 'relay', 'mandatory'], file.codes.relay?.mandatory);
  yield* refer.code(['codes', 'relay', 'recommended'], file.codes.relay?.recommended);
  for (const [code, { criteria }] of Object.entries(file.events)) {
    yield* refer.code(['events', code], code);
    yield* repeats(criteria?.all.map(({ id }) => id) ?? [], (index) => ['events', code, 'criteria', 'all', index]);
  }
  yield* repeats(ids, (index) => ['authorities', index, 'id']);
  for (const [index, authority] of file.authorities.entries()) {
    yield* authorityFaults(file, ['authorities', index], authority, refer);
  }
  yield* testFaults(file.tests, refer);
  yield* repeats(
    file.areas.map(({ name }) => name),
    (index) => ['areas', index, 'name'],
  );
  for (const key of ['areas', 'stations'] as const) {
    for (const [index, { counties }] of file[key].entries()) yield* refer.county([key, index, 'counties'], counties);
  }
}

/** A fault's place, as the Plan page names it. */
function placeOf(file: PlanFile, [part, key, list, index]: Fault['path']): string {
  if (part === 'authorities' || part === 'areas' || part === 'stations') {
    const name = file[part][Number(key)]?.name ?? '';
    return list === 'grants' ? `Rule ${Number(index) + 1} of ${name}` : name;
  }
  if (part === 'tests') return key === 'scripts' ? 'A test script' : 'The test calendar';
  return 'The list of codes';
}

/** The faults of `file`, an amended `plan`, for someone who has never seen either as a file. */
export function explainFaults(plan: Plan, file: PlanFile): string[] {
  const lines = [...planFaults(file, plan.geography)].map(({ path, message, unknown = '' }) => {
    const dropped = findAuthority(plan, unknown)?.name ?? listedCodes(plan).find((code) => code === unknown);
    if (dropped) return `${placeOf(file, path)} still names ${dropped}. Change that first.`;
    return `${placeOf(file, path)}: ${message === NO_COUNTY ? 'Only a county’s agency has a county of its own.' : message}`;
  });
  return [...new Set(lines)];
}
