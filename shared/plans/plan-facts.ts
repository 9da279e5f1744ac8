import { eventName } from '@shared/same/event-codes';
import { describePeriod } from '@shared/same/period';
import { listAll, listAny } from '@shared/text/words';
import { countyNames } from './matrix';
import type { Plan, Station } from './plan';
import { whoseTurn } from './required-tests/turn';
import { describeWindow, monthlyTurn, monthName } from './required-tests/window';
import { authorityRules, eventRules, type CitedRule } from './rule-words';
import { authorityNames, findAuthority } from './standing';

/** What it is about, and what the plan says of that. */
type Fact = [subject: string, says: string | undefined];

function joined(rules: Iterable<CitedRule>): string {
  return [...rules].map(([, text]) => text).join(' ');
}

function describeStation(plan: Plan, { frequency, place, area, counties, at, monitors }: Station): string {
  const serves = counties ? countyNames(plan, counties) : area;
  const parts = [
    frequency,
    place,
    serves && `serves ${serves}`,
    at?.join(' '),
    monitors && `monitors ${listAll(monitors)}`,
  ];
  return parts.filter(Boolean).join('; ') || 'listed';
}

function* testFacts(plan: Plan): Iterable<Fact> {
  const { periods, monthly, scripts } = plan.tests;
  for (const code of ['RMT', 'RWT'] as const)
    yield [`Period of ${code}`, periods?.[code] ? describePeriod(periods[code]) : undefined];
  for (const month of monthly?.turns.flatMap(({ months }) => months).sort((a, b) => a - b) ?? []) {
    const { turn } = monthlyTurn(plan, month);
    yield [
      `Test of ${monthName(month)}`,
      [whoseTurn(plan, turn), describeWindow(turn), turn.note].filter(Boolean).join('; '),
    ];
  }
  for (const { authorities, text, note = '' } of scripts) {
    yield [
      `Test script${authorities ? ` of ${listAny(authorityNames(plan, authorities))}` : ''}`,
      `“${text}” ${note}`.trim(),
    ];
  }
}

/**
 * What a form can change in a plan, in words. Who may send what, and station ids, are told elsewhere.
 * An authority has its name in `namedBy`, so that the facts of two versions can be compared.
 */
export function* planFacts(plan: Plan, namedBy: Plan): Iterable<Fact> {
  const { voice, codes } = plan;
  yield ['Name', plan.name];
  yield ['Cited as', plan.citeAs];
  yield ['Edition', plan.edition];
  yield ['Each alert says', plan.noStatePlan ? 'that no state plan was checked' : undefined];
  yield ['Note of a later plan', plan.laterPlan];
  yield ['How alerts reach stations', plan.delivery?.text];
  yield ['Mandatory for stations', listAll(codes.relay?.mandatory.toSorted() ?? [])];
  yield ['Recommended to stations', listAll(codes.relay?.recommended.toSorted() ?? [])];
  yield ['Voice', `${voice.under ? 'under' : 'at most'} ${voice.maxSeconds} seconds`];
  yield ['Opening', voice.opening];
  yield ['Closing', voice.closing];
  for (const { stationIds, ...authority } of plan.authorities) {
    const name = findAuthority(namedBy, authority.id)?.name;
    if (name === undefined) continue;
    yield [`Limits of ${name}`, joined(authorityRules(plan, authority))];
    yield [`Advice to ${name} when refused`, authority.refusal];
  }
  for (const [code, { addedBy, criteria, ...rule }] of Object.entries(plan.events)) {
    yield [`Use of ${eventName(code)}`, joined(eventRules(rule))];
    yield [`To attest for ${code}`, criteria?.all.map(({ text }) => text).join(' ')];
  }
  yield* testFacts(plan);
  for (const { name, counties } of plan.areas) yield [`Area ${name}`, countyNames(plan, counties.toSorted())];
  for (const station of plan.stations)
    yield [`Station ${station.name} (${station.role})`, describeStation(plan, station)];
}
