import { findCounty } from '@shared/geography/state';
import { describePeriod } from '@shared/same/period';
import { listAll, listAny } from '@shared/text/words';
import type { Authority, Grant } from './authority';
import { inSentence } from './cite';
import { countyNames, describeLimit } from './matrix';
import type { Plan } from './plan';
import { describeWindow } from './required-tests/window';
import { authorityNames } from './standing';

/** A rule in our words, and the section that it comes from. */
export type CitedRule = [section: string, text: string];

export const GROUP_NAMES: Record<string, string> = {
  civil: 'civil codes',
  weather: 'weather codes',
  test: 'the weekly and monthly tests',
  warnings: 'warnings',
  watches: 'watches',
};

function describeEvents(events: readonly string[]): string {
  return listAll(events.map((name) => GROUP_NAMES[name] ?? name));
}

export function describeGrant(plan: Plan, grant: Grant): string {
  const events = describeEvents(grant.events) + (grant.except ? ` (other than ${describeEvents(grant.except)})` : '');
  const limit = describeLimit(plan, grant);
  switch (grant.may) {
    case 'send':
      return `Sends ${events}${limit && `, within ${limit}`}.`;
    case 'send-if-directed':
      return `Sends ${events} at the direction of ${listAny(authorityNames(plan, grant.by))}${grant.withinTheirReach ? ', no further than that agency may alert itself' : ''}.`;
    case 'request':
      return `Requests ${events} through ${listAny(authorityNames(plan, grant.via))}.`;
    case 'not-send':
      return `Does not send ${events}, whatever is said below.`;
  }
}

function describeStationIds(plan: Plan, { fixed, endsWith }: NonNullable<Authority['stationIds']>): string {
  const ids = fixed.map(({ id, county }) =>
    county ? `${id} (${findCounty(plan.geography, county)?.name ?? county})` : id,
  );
  return ids.length > 0 ? `Station id: ${listAny(ids)}.` : `Its station id ends in ${endsWith ?? 'anything'}.`;
}

/** All that holds for an authority beside its grants. */
export function* authorityRules(plan: Plan, authority: Authority): Iterable<CitedRule> {
  const { reach, listeningArea, byIpaws, stationIds, officials, testArea, weeklyTest, records } = authority;
  if (reach) yield [reach.section, `Alerts only ${countyNames(plan, reach.counties)}.`];
  if (listeningArea) {
    const beyond = listeningArea.beyond === 'warn' ? 'gets a warning' : 'is refused';
    yield [listeningArea.section, `Alerts its own listening area. A county beyond that ${beyond}.`];
  }
  if (byIpaws) {
    const what = byIpaws.events ? `only ${describeEvents(byIpaws.events)}` : 'its alerts';
    yield [
      byIpaws.section,
      `By IPAWS, sends stations ${what}${byIpaws.ownCountyOnly ? ' for its own county alone' : ''}.`,
    ];
  }
  if (stationIds) {
    const sections = new Set([stationIds.section, ...stationIds.fixed.flatMap(({ section }) => section ?? [])]);
    yield [[...sections].join('; '), describeStationIds(plan, stationIds)];
  }
  if (officials) yield [officials.section, `Who may act for it: ${officials.titles.join('; ')}.`];
  if (testArea) {
    yield [
      testArea.section,
      `Its tests ${testArea.covers === 'state' ? 'go to the whole state' : 'name the counties it serves'}.`,
    ];
  }
  if (weeklyTest?.window) yield [weeklyTest.section, `Its weekly test goes out ${describeWindow(weeklyTest.window)}.`];
  if (weeklyTest?.attentionSeconds) {
    yield [weeklyTest.section, `Its weekly test has a tone of ${weeklyTest.attentionSeconds} seconds, and a script.`];
  }
  if (records) yield [records.section, `When it sends for another agency, it records: ${inSentence(records.facts)}.`];
}

export function* eventRules(rule: Plan['events'][string]): Iterable<CitedRule> {
  const { addedBy, use, caution, criteria, defaults, neverTerminated } = rule;
  if (addedBy) yield [addedBy, 'Added to the list of codes.'];
  if (use) yield [use.section, use.text];
  if (caution) yield [caution.section, caution.text];
  for (const { text } of criteria?.all ?? []) yield [criteria?.section ?? '', `To attest: ${text}`];
  if (defaults?.statewide) yield [defaults.section, 'Goes to the whole state unless the sender chooses otherwise.'];
  if (defaults?.durationMinutes) {
    yield [defaults.section, `Lasts ${describePeriod(defaults.durationMinutes)} unless the sender chooses otherwise.`];
  }
  if (neverTerminated) yield [neverTerminated.section, 'No all clear is sent over EAS.'];
}
