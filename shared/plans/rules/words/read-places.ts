import { townKey, type Town } from '@shared/geography/gazetteer';
import type { County, StateGeography } from '@shared/geography/state';
import { matchesIn } from '@shared/text/matches';
import { around } from './texts';

/** A county or town that a text names. */
export interface Mention {
  written: string;
  /** The county itself, or those that a town of this name lies in. */
  counties: string[];
  town?: Town;
  /** Whether it is where the danger is, who is speaking, or some other place, such as a shelter's. */
  role: 'affected' | 'source' | 'other';
}

const LONGEST_NAME_WORDS = 4;
/** Where capitals say nothing, a smaller town's name is more likely the ordinary word. */
const CASELESS_TOWN_POPULATION = 2000;

const COUNTY_KIND = /^ (?:county|counties|co\b\.?|cnty|cos\b\.?|boroughs?|parish|census area)(?![\w-])/i;
const JOINER = /^(?:,? (?:and|or|y|&)|,|\/) ?(?:(?:north|south|east|west|central)[a-z]{0,7} )?$/i;
const AGENCY =
  /^(?:'s|’s)? (?:ema|eoc|em|e?-?911|so|pd|oem|emergency|sheriff\w*|police|fire|health|public|office|department|dept|officials|authorities|deputies|commission\w*|government|board|mayor|water|dispatch|alert|warns|reports|advises|orders|has issued)\b/i;
const LONGER_NAME =
  /^[ -](?:road|rd|street|st|avenue|ave|drive|dr|lane|highway|hwy|pike|parkway|boulevard|blvd|way|river|creek|lake|dam|bridge|line|high|middle|elementary|school|park|fairgrounds?|airport|hospital|church|center|jail|courthouse|township|twp|mall|plant|state|university|college|forest|tag|plate|man|woman|boy|girl)s?\b/i;
const LOCATES =
  /\b(?:in|at|near|over|for|covers?|hit|reach|across|around|throughout|downtown|evacuate|leave|avoid|(?:stay|keep|get) (?:out of|away from)|affecting|including|includes|threatening|threatens|approaching|en|(?:city|town|village|residents?|evacuation|all|parts?|side|end|areas?|portions?|north|south|east|west|communit(?:y|ies)) of|(?:north|south|east|west)[a-z]{0,4}ern) $/i;
/** People are sent to these places, or told that they are safe there. */
const ELSEWHERE =
  /(?<!\b(?:take|seek|find) )\bshelters?\b(?![ -]in[ -]place| in(?:side|doors)| now| immediately| order)|\b(?:go|going|leave|evacuate|drive|move|travel\w*|head\w*|proceed|report|taken|sent|relocate|route|detour\w*|bound|en route)\b.{0,40}(?<!due |next |close )\b(?:to(?! avoid| escape)|towards?|for)\b|\b(?:except|excluding|(?<!\b(?:go|going|be|are|stay) )outside|answered|(?:re)?routed|forwarded|(?:can|may) stay|escaped from|wanted (?:for|in)|up(?:stream|river)|(?:tune|listen) to|not (?:for|include|affect|apply)|still (?:applies|stands|in)|ended|lifted|available|open|reunif\w+|refugio|(?:crews?|help|deputies|units|aid) from|family|relatives|lives|ties)\b|\b(?:miles?|mi) (?:[a-z]{1,9} )?(?:of|from) $|\b(?:service|g?ema|eoc|red cross|hospital|office|headquarters|nws|station) (?:in|at) $/i;
const IS_SAFE =
  /^.{0,30}\b(?:(?:is|are) (?:not|safe|unaffected|open)|not (?:affected|included)|no longer|do(?:es)? not need|will (?:open|host)|has opened|as a shelter)\b/i;

interface Names {
  counties: Map<string, County>;
  towns: Map<string, Town[]>;
}

const countyNames = new WeakMap<readonly County[], Names['counties']>();
const townNames = new WeakMap<readonly Town[], Names['towns']>();

function namesOf({ counties }: StateGeography, towns: readonly Town[]): Names {
  const byCounty = countyNames.get(counties) ?? new Map(counties.map((county) => [townKey(county.name), county]));
  let byTown = townNames.get(towns);
  if (!byTown) {
    byTown = new Map();
    for (const town of towns) byTown.set(townKey(town.name), [...(byTown.get(townKey(town.name)) ?? []), town]);
  }
  countyNames.set(counties, byCounty);
  townNames.set(towns, byTown);
  return { counties: byCounty, towns: byTown };
}

interface Found {
  key: string;
  start: number;
  end: number;
}

/** Each known name, the longest where several begin at one word. */
function findNames(text: string, { counties, towns }: Names): Found[] {
  const keys = new Map<string, string>();
  const words = [...matchesIn(text, /[\p{L}'’]+/gu)].map(({ 0: word, index }) => {
    const key = keys.get(word) ?? townKey(word);
    keys.set(word, key);
    return { key, start: index, end: index + word.length };
  });
  const found: Found[] = [];
  for (const [at, first] of words.entries()) {
    if (first.start < (found.at(-1)?.end ?? 0)) continue;
    let [name, longest]: [Found, Found | undefined] = [{ ...first, key: '', end: first.start }, undefined];
    for (const word of words.slice(at, at + LONGEST_NAME_WORDS)) {
      if (!/^(?:[ -]|\. )?$/.test(text.slice(name.end, word.start)) || (text[name.end] === '.' && name.key.length > 5))
        break;
      name = { start: first.start, key: name.key + word.key, end: word.end };
      if (counties.has(name.key) || towns.has(name.key)) longest = name;
    }
    if (longest) found.push(longest);
  }
  return found;
}

/** "Athens, Gallia and Meigs" is one list, and the words on each side of it tell of all three. */
function inLists(text: string, found: Found[]): Found[][] {
  const lists: Found[][] = [];
  for (const name of found) {
    const list = lists.at(-1);
    const gap = text.slice(list?.at(-1)?.end ?? 0, name.start);
    if (list && gap.length < 20 && JOINER.test(gap)) list.push(name);
    else lists.push([name]);
  }
  return lists;
}

function isInOtherState({ name, postal }: StateGeography, after: string): boolean {
  const state =
    /^, (?:([A-Z]{2})\b(?! [A-Z]{2})|(W\. ?Va|West Virginia|Virginia|Kentucky|Tennessee|Florida|Mississippi|Alabama|Georgia|Ohio|Indiana|Michigan|Pennsylvania|(?:North|South) Carolina))/.exec(
      after,
    );
  return state !== null && state[1] !== postal && state[2] !== name;
}

/**
 * The places that a text names. A bare name counts only with a capital and a word such as "in" before it, since Early,
 * Long and Between are places too.
 */
export function readPlaces(geography: StateGeography, towns: readonly Town[], typed: string): Mention[] {
  const text = typed.replace(/\s/g, ' ');
  const names = namesOf(geography, towns);
  const hasCapitals = /\p{Lu}/u.test(text);
  return inLists(text, findNames(text, names)).flatMap((list) => {
    const context = around(text, list[0]?.start ?? 0, list.at(-1)?.end ?? 0);
    const { before } = context;
    const kind =
      COUNTY_KIND.exec(context.after)?.[0] ??
      (/\b(?:county|counties) of $|\bcondados? de $/i.test(before) ? '' : undefined);
    const after = context.after.slice(kind?.length);
    const isLocated =
      LOCATES.test(before) ||
      /^ (?:residents|area|(?:is|are) under|must)\b/i.test(after) ||
      (list[0]?.start === 0 && after.startsWith(':'));
    const isElsewhere = ELSEWHERE.test(before) || IS_SAFE.test(after) || isInOtherState(geography, after);

    return list.flatMap(({ key, start, end }, position): Mention[] => {
      const written = text.slice(start, end);
      const isLast = position === list.length - 1;
      const isCaseless = !hasCapitals || written === written.toUpperCase();
      const [county, namesakes = []] = [names.counties.get(key), names.towns.get(key)];
      const isPartOfName = isLast && (LONGER_NAME.test(after) || (kind === undefined && /^ [A-Z][a-z]/.test(after)));
      const isSource =
        (isLast || kind !== undefined) &&
        AGENCY.test(after) &&
        !/^ \w+ (?:customers|users)/i.test(after) &&
        !/\b(?:in|near|over) $/i.test(before);
      const role = isSource ? 'source' : isElsewhere || isPartOfName ? 'other' : 'affected';

      // In "Pomeroy and Gallia County" the first is a town, and in "Athens or Meigs County" a county.
      if (county && kind !== undefined)
        return [{ written: isLast ? written + kind : written, counties: [county.fips], role }];
      if (hasCapitals && !/^\p{Lu}/u.test(written)) return [];
      const [town] = namesakes;
      const isClear =
        isLocated && (town ? (town.population ?? 0) > (isCaseless ? CASELESS_TOWN_POPULATION : 0) : !isCaseless);
      const counties = town ? namesakes.flatMap((each) => each.counties) : [county?.fips ?? ''];
      return [{ written, counties, town, role: isClear || isSource ? role : 'other' }];
    });
  });
}
