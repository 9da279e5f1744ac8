import { plainWords } from '@shared/geography/county-names';
import type { Town } from '@shared/geography/gazetteer';
import type { StateGeography } from '@shared/geography/state';
import { spellsOutPlace } from '@shared/plans/rules/words/places';
import { readPlaces } from '@shared/plans/rules/words/read-places';

export const WARNING_PARTS = ['source', 'hazard and impact', 'place', 'what to do', 'time'] as const;
export type WarningPart = (typeof WARNING_PARTS)[number];

function anyOf(words: string): RegExp {
  return new RegExp(`\\b(?:${words.trim().split(/,\s*/).join('|')})\\b`);
}

/** Words that usually show a part to be there. They match `plainWords`, in which "6:30 p.m." is "6 30 p m". */
const CUES: Record<WarningPart, RegExp> = {
  source: anyOf(`ema, gema, gbi, emergency management, emergency services, sheriffs?, police, patrol, governor, mayor,
    department, bureau, agency, division, office, officials, authorities, weather service, fire chief, center for,
    message from, reports, warns, orders, advises, has issued`),
  'hazard and impact':
    anyOf(`danger\\w*, hazard\\w*, threat\\w*, toxic, poison\\w*, harm\\w*, injur\\w*, kill\\w*, deadly,
    unsafe, (?:wild)?fires?(?! department| chief), smoke, flood\\w*, spill\\w*, leak\\w*, explo\\w*, derail\\w*, chemicals?,
    gas, fumes, radi(?:ation|oactive|ological), abducted, missing, armed, shoot\\w*, attack\\w*, earthquake, aftershocks?,
    avalanches?, volcan\\w*, ash, tornado\\w*, \\w*storms?, hurricane, tsunami, blizzard, winds?, hail, outage,
    not working, collaps\\w*, fail\\w*, contaminat\\w*`),
  place: anyOf(`county, counties, borough, statewide, city, town, township, village, downtown, streets?, roads?, avenue,
    highway, route, interstate, river, creek, lake, valley, park, plant, school, yard, bridge, miles? of, near(?! any),
    (?:north|south|east|west) of`),
  'what to do': anyOf(`stay, leave, evacuate, shelter, go, move, get, avoid, call, dial, boil, close, shut, lock, turn,
    keep, take cover, do not, dont, listen, tune, prepare, be ready, no action`),
  time: anyOf(`now, immediately, at once, until, today, tonight, tomorrow, noon, midnight, morning, afternoon, evening,
    minutes?, hours?, \\d+ ?[ap] ?m, (?:mon|tues|wednes|thurs|fri|satur|sun)day`),
};

/** Whatever `check` reads as a place counts here too, so that advice and findings never disagree. */
function namesPlace(geography: StateGeography, towns: readonly Town[], text: string, words: string): boolean {
  return (
    [geography, ...geography.counties].some(({ name }) => words.includes(` in ${plainWords(name)} `)) ||
    spellsOutPlace(text) ||
    readPlaces(geography, towns, text).some(({ role }) => role === 'affected')
  );
}

/** The parts of a full warning for which the text shows no cue. It is a guess from words, so it only ever advises. */
export function missingParts(geography: StateGeography, text: string, towns: readonly Town[] = []): WarningPart[] {
  const words = ` ${plainWords(text)} `;
  return WARNING_PARTS.filter(
    (part) => !CUES[part].test(words) && !(part === 'place' && namesPlace(geography, towns, text, words)),
  );
}
