import type { Finding } from '@shared/alert/finding';
import { countiesCovered, countyLocation, describeLocations } from '@shared/geography/location';
import { addLocations, removeCounties } from '@shared/geography/selection';
import { findCounty } from '@shared/geography/state';
import { reach } from '@shared/plans/choices';
import { warning } from '@shared/plans/cite';
import type { Case } from '@shared/plans/rules/rule';
import { isTestEvent } from '@shared/same/event-codes';
import { blanksIn } from '@shared/text/blanks';
import { listAll } from '@shared/text/words';
import { readPlaces, type Mention } from './read-places';
import { ownTexts, quoted, type Text } from './texts';

const MOST_PLACES_NAMED = 4;

const NO_PLACE =
  /\b(?:(?:your|this) (?:area|location|neighborhood|community|vicinity|county)|the (?:affected |immediate )?area)\b/i;
/** A kind of place, a numbered road or a zone. */
const SOME_PLACE =
  /\b(?:street|st|road|rd|avenue|ave|drive|dr|lane|boulevard|blvd|highway|hwy|route|interstate|parkway|river|creek|lake|dam|bridge|island|beach|coast|valley|canyon|park|plant|mill|yard|school|campus|mall|airport|downtown|town|township|village|zones?|statewide|countywide|block|exit)\b(?<!(?:\b(?:not|to|and|or)|[.!,]) drive)|\b(?:I|US|SR)[- ]?\d/i;
const PROPER_NAME =
  /\b(?:in|near|at|on|over|of|from|along|between|around|for|[Ee]vacuate|[Ll]eave|[Aa]void) (?:the )?(?!(?:[A-Z][a-z]{1,20} ){0,3}(?:Emergency|Sheriff|Police|Fire|Public|Homeland|Health)|[A-Z][a-z]{2,5}day)[A-Z][a-z]/;
/** Where capitals say nothing, what comes after "at" or "near" is taken for a landmark. */
const SHOUTED_NAME =
  /\b(?:AT|NEAR|AREA OF) (?:THE )?(?!(?:THE|THIS|THAT|ONCE|RISK|ALL|ANY|YOUR?|HOME|LEAST|AREA|NOON|WINDOWS|DANGER)\b|[\d:]+ ?[AP]\.?M)[A-Z\d]/;

/** A street, a landmark or any other place that is known by how it is written, and not from a list. */
export function spellsOutPlace(words: string): boolean {
  return SOME_PLACE.test(words) || PROPER_NAME.test(words) || SHOUTED_NAME.test(words);
}

function unchosenFinding(subject: Case, { field, name }: Text, unchosen: Mention[], chosen: string[]): Finding {
  const { plan, draft } = subject;
  const { geography } = plan;
  const nameOf = (fips = ''): string => findCounty(geography, fips)?.fullName ?? fips;
  const named = unchosen.map(
    ({ written, town, counties }) => `"${written}"${town ? ` (in ${nameOf(counties[0])})` : ''}`,
  );
  const lacking = [...new Set(unchosen.flatMap(({ counties }) => counties.slice(0, 1)))];
  const codes = lacking.map((fips) => countyLocation(fips));
  // The city of Macon is not in Macon County, which may have been chosen for its name alone.
  const namesake = chosen.find((fips) => unchosen.some(({ town }) => town?.name === findCounty(geography, fips)?.name));

  const added = describeLocations(geography, codes);
  const fixes = [
    {
      label: `Add ${lacking.length > 2 ? 'them' : added}`,
      changes: { locations: addLocations(geography, draft.locations, codes) },
    },
  ];
  if (namesake) {
    const locations = addLocations(geography, removeCounties(geography, draft.locations, [namesake]), codes);
    fixes.unshift({ label: `Choose ${added}, not ${nameOf(namesake)}`, changes: { locations } });
  }
  const message = `The ${name} names ${listAll([...new Set(named)].slice(0, 2 * MOST_PLACES_NAMED))}, where this alert does not go.${namesake ? ` ${nameOf(namesake)} is another place.` : ''}`;
  const inReach = lacking.every((fips) => reach(plan, draft).counties.includes(fips));
  return { ...warning(field, message, { source: 'The words must match the area' }), fixes: inReach ? fixes : [] };
}

function* placeIsNamed(
  { plan, draft }: Case,
  { field, name, words, reworded }: Text,
  mentions: Mention[],
): Iterable<Finding> {
  const vague = NO_PLACE.exec(words)?.[0];
  if (vague === undefined || blanksIn(words).length > 0 || mentions.some(({ role }) => role !== 'source')) return;
  if (spellsOutPlace(words)) return;
  const area = describeLocations(plan.geography, draft.locations);
  // With a shape drawn, or in "leave the area", the counties' names would say more than is meant.
  const isScene = /^the |neighborhood|vicinity/i.test(vague);
  const canName = draft.locations.length <= MOST_PLACES_NAMED && !draft.shapes?.length && !isScene;
  const message = `The ${name} says ${listAll(quoted([vague]))} and names no place. People far from the danger will get it too.`;
  yield {
    ...warning(field, message, { source: 'A warning must say where' }),
    fixes: canName ? [{ label: `Say ${area}`, changes: reworded(words.replace(NO_PLACE, () => area)) }] : [],
  };
}

export function* placesMatchArea(subject: Case): Iterable<Finding> {
  const { plan, draft, towns } = subject;
  if (draft.locations.length === 0 || isTestEvent(draft.event)) return;
  const chosen = countiesCovered(plan.geography, draft.locations);
  for (const text of ownTexts(subject)) {
    const mentions = readPlaces(plan.geography, towns, text.words);
    const unchosen = mentions.filter(
      ({ role, counties }) => role === 'affected' && !counties.some((fips) => chosen.includes(fips)),
    );
    if (unchosen.length > 0) yield unchosenFinding(subject, text, unchosen, chosen);
    else yield* placeIsNamed(subject, text, mentions);
  }
}
