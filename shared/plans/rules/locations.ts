import type { Finding } from '@shared/alert/finding';
import { describePoint, shapeFault } from '@shared/geography/geometry';
import { isStray } from '@shared/geography/locate';
import { countyLocation, describeSomeLocations, splitLocation, statewideLocation } from '@shared/geography/location';
import { middleOf } from '@shared/geography/move-shape';
import { successorsOf } from '@shared/geography/retired';
import { listsEveryCounty } from '@shared/geography/selection';
import type { Shape } from '@shared/geography/shape';
import { findCounty, type StateGeography } from '@shared/geography/state';
import { cite, error, federal, warning } from '@shared/plans/cite';
import { listeningArea, staysIn, stationsOf } from '@shared/plans/territory';
import { findEvent } from '@shared/same/event-codes';
import { MAX_LOCATIONS } from '@shared/same/header';
import type { Case } from './rule';

function countyLocations(counties: readonly string[]): string[] {
  return counties.map((fips) => countyLocation(fips));
}

function faultOf(geography: StateGeography, code: string): string | undefined {
  const location = splitLocation(code);
  if (!location) return `"${code}" is not a location code. Give six digits, or a county’s five.`;
  if (location.state !== geography.fips) return `${code} is outside ${geography.name}. Remove it.`;
  if (location.county === undefined) {
    return location.part === 0 ? undefined : `${code} names a ninth of a state. Use ${statewideLocation(geography)}.`;
  }
  if (findCounty(geography, location.county)) return undefined;
  const successors = countyLocations(successorsOf(location.county) ?? []);
  return successors.length > 0
    ? `${code} is retired. Use ${describeSomeLocations(geography, successors)} (${successors.join(', ')}).`
    : `${code} is not a county of ${geography.name}. Choose it on the map, or remove it.`;
}

function soundLocations({ plan, draft }: Case): string[] {
  return [...new Set(draft.locations)].filter((code) => !faultOf(plan.geography, code));
}

export function* locationsExist({ plan, draft }: Case): Iterable<Finding> {
  if (draft.locations.length === 0) yield error('locations', 'Choose at least one county.', federal('11.31(c)'));
  for (const code of new Set(draft.locations)) {
    const fault = faultOf(plan.geography, code);
    if (fault) yield error('locations', fault, federal('11.31(c) and (f)'));
  }
}

export function* locationsAreInReach(subject: Case): Iterable<Finding> {
  const { plan, draft, authority } = subject;
  if (!authority.reach) return;
  const { counties, section, warnOutsideOwnCounty } = authority.reach;
  const citation = cite(plan, section, `authority-${authority.id}`);
  const countyOf = (code: string): string => splitLocation(code)?.county ?? '';
  const locations = soundLocations(subject);
  const beyond = locations.filter((code) => !counties.includes(countyOf(code)));
  const others = locations.filter((code) => countyOf(code) !== draft.county);

  if (beyond.length > 0) {
    const within = describeSomeLocations(plan.geography, countyLocations(counties));
    const message = `${authority.name} may alert only ${within}. Remove ${describeSomeLocations(plan.geography, beyond)}.`;
    yield error('locations', message, citation);
  } else if (warnOutsideOwnCounty && draft.county !== undefined && others.length > 0 && draft.event !== 'RMT') {
    const message = `This reaches beyond your own county, to ${describeSomeLocations(plan.geography, others)}. Tell the officials there.`;
    yield warning('locations', message, citation);
  }
}

export function* locationsAreHeard(subject: Case): Iterable<Finding> {
  const { plan, draft, authority } = subject;
  const rule = authority.listeningArea;
  const heard = rule && listeningArea(plan, draft);
  if (!rule || !heard) return;
  // The statewide code is for a State Primary, and for tests, which have a rule of their own.
  const isStatePrimary = stationsOf(plan, draft).some(({ role }) => role.startsWith('SP'));
  const mayBeStatewide = isStatePrimary || findEvent(draft.event)?.kind === 'test';
  const beyond = soundLocations(subject).filter(
    (code) => !staysIn(heard, [code]) && !(mayBeStatewide && code === statewideLocation(plan.geography)),
  );
  if (beyond.length === 0) return;
  const message = `This reaches beyond your station’s listening area, to ${describeSomeLocations(plan.geography, beyond)}. Leave that to the stations there.`;
  const find = rule.beyond === 'refuse' ? error : warning;
  yield find('locations', message, cite(plan, rule.section, `authority-${authority.id}`));
}

export function* locationsAreCompact(subject: Case): Iterable<Finding> {
  const { plan, draft, authority } = subject;
  const { geography } = plan;
  const citation = federal('11.31(c)');
  const locations = soundLocations(subject);
  const statewide = statewideLocation(geography);

  if (new Set(draft.locations).size < draft.locations.length) {
    yield warning('locations', 'A location is given twice. It is sent once.', citation);
  }
  const covered = locations.filter((code) =>
    [statewide, countyLocation(code.slice(1))].some((wider) => wider !== code && locations.includes(wider)),
  );
  if (covered.length > 0) {
    const message = `A wider location already covers ${describeSomeLocations(geography, covered)}. Remove whichever you do not mean.`;
    yield warning('locations', message, citation);
  }
  if (!authority.reach && listsEveryCounty(geography, locations)) {
    const message = `Every county is chosen. The statewide code, ${statewide}, says the same in one short header.`;
    yield warning('locations', message, citation);
  }
  if (locations.length > MAX_LOCATIONS) {
    const alerts = Math.ceil(locations.length / MAX_LOCATIONS);
    const message = `A header holds ${MAX_LOCATIONS} locations, so these ${locations.length} go out as ${alerts} alerts, one after another.`;
    yield warning('locations', message, citation);
  }
}

/** Stations go by the counties and phones by the shapes, so the two must agree on where the emergency is. */
function strayFault(geography: StateGeography, locations: readonly string[], shape: Shape): string | undefined {
  if (!isStray(geography, locations, shape)) return undefined;
  return `The ${shape.kind} at ${describePoint(middleOf(shape))} touches no chosen county. Move or remove it, or choose the county that it is in.`;
}

export function* shapesAreSound(subject: Case): Iterable<Finding> {
  for (const shape of subject.draft.shapes ?? []) {
    const fault = shapeFault(shape)?.message ?? strayFault(subject.plan.geography, soundLocations(subject), shape);
    if (fault) yield error('shapes', fault, { source: 'CAP IPAWS profile' });
  }
}

export function* testCoversItsArea({ plan, draft, authority }: Case): Iterable<Finding> {
  const rule = authority.testArea;
  if (!rule || findEvent(draft.event)?.kind !== 'test' || draft.locations.length === 0) return;
  if (draft.locations.includes(statewideLocation(plan.geography)) === (rule.covers === 'state')) return;
  const message =
    rule.covers === 'state'
      ? 'The plan has your tests go to the whole state. Choose the statewide code.'
      : 'The plan has your tests name the counties that you serve, not the whole state.';
  yield warning('locations', message, cite(plan, rule.section, `authority-${authority.id}`));
}
