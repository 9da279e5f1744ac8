import { isShortWord } from './capitals';
import { expand, rewrite, sayInPairs, type Rewrite } from './say';

const STATES: Record<string, string> = {
  AL: 'Alabama',
  AK: 'Alaska',
  AZ: 'Arizona',
  AR: 'Arkansas',
  CA: 'California',
  CO: 'Colorado',
  CT: 'Connecticut',
  DE: 'Delaware',
  FL: 'Florida',
  GA: 'Georgia',
  HI: 'Hawaii',
  ID: 'Idaho',
  IL: 'Illinois',
  IN: 'Indiana',
  IA: 'Iowa',
  KS: 'Kansas',
  KY: 'Kentucky',
  LA: 'Louisiana',
  ME: 'Maine',
  MD: 'Maryland',
  MA: 'Massachusetts',
  MI: 'Michigan',
  MN: 'Minnesota',
  MS: 'Mississippi',
  MO: 'Missouri',
  MT: 'Montana',
  NE: 'Nebraska',
  NV: 'Nevada',
  NH: 'New Hampshire',
  NJ: 'New Jersey',
  NM: 'New Mexico',
  NY: 'New York',
  NC: 'North Carolina',
  ND: 'North Dakota',
  OH: 'Ohio',
  OK: 'Oklahoma',
  OR: 'Oregon',
  PA: 'Pennsylvania',
  RI: 'Rhode Island',
  SC: 'South Carolina',
  SD: 'South Dakota',
  TN: 'Tennessee',
  TX: 'Texas',
  UT: 'Utah',
  VT: 'Vermont',
  VA: 'Virginia',
  WA: 'Washington',
  WV: 'West Virginia',
  WI: 'Wisconsin',
  WY: 'Wyoming',
  PR: 'Puerto Rico',
};
const STATE = Object.keys(STATES).join('|');

const ROUTES: Record<string, string> = {
  i: 'I',
  us: 'U-S',
  sr: 'State Route',
  strt: 'State Route',
  cr: 'County Road',
  cord: 'County Road',
  tr: 'Township Road',
  rt: 'Route',
  rte: 'Route',
  hwy: 'Highway',
  mm: 'mile marker',
};

const COMPASS: Record<string, string> = {
  N: 'north',
  S: 'south',
  E: 'east',
  W: 'west',
  NE: 'northeast',
  NW: 'northwest',
  SE: 'southeast',
  SW: 'southwest',
  NNE: 'north-northeast',
  ENE: 'east-northeast',
  ESE: 'east-southeast',
  SSE: 'south-southeast',
  SSW: 'south-southwest',
  WSW: 'west-southwest',
  WNW: 'west-northwest',
  NNW: 'north-northwest',
  NB: 'northbound',
  SB: 'southbound',
  EB: 'eastbound',
  WB: 'westbound',
};

const STREETS: Record<string, string> = {
  st: 'Street',
  rd: 'Road',
  ave: 'Avenue',
  blvd: 'Boulevard',
  dr: 'Drive',
  ln: 'Lane',
  ct: 'Court',
  cir: 'Circle',
  pl: 'Place',
  pkwy: 'Parkway',
  hwy: 'Highway',
  trl: 'Trail',
  twp: 'Township',
  cty: 'County',
};
const STREET = `${Object.entries(STREETS).flat().join('|')}|Way|Pike`;

const TITLES: Record<string, string> = { st: 'Saint', dr: 'Doctor', mt: 'Mount', ft: 'Fort' };

/** "To St. Marys" is a saint and "Main St. Stay away" a street, by whether a name comes before it. */
function sayTitle(whole: string, before: string, title: string): string {
  const followsName =
    /^[A-Z\d]\w* $/.test(before) &&
    !isShortWord(before.trim()) &&
    !/^(?:near|from|into|avoid|leave|evacuate|north|south|east|west) /i.test(before);
  const isTitle = /^mt$/i.test(title) || (/^ft$/i.test(title) ? !/\d/.test(before) : !followsName);
  return isTitle ? `${before}${TITLES[title.toLowerCase()] ?? title} ` : whole;
}

function sayRoute(name: string, number: string, suffix: string): string {
  return `${name} ${sayInPairs(number)}${suffix && ` ${COMPASS[suffix.trim().toUpperCase()] ?? suffix}`}`;
}

/** "1205 Main St" is a house, and "150 homes on Main St" a count. */
function sayHouseNumbers(whole: string, first: string, last: string, street: string): string {
  return /\b(?:on|at|in|to|of|or|near|from|along)\b/i.test(street)
    ? whole
    : [first, last].filter(Boolean).map(sayInPairs).join(' to ');
}

const ROUTE_NUMBER = String.raw`(\d{1,4})( ?[NSEW]B?|[A-Z])?(?![\w']|[.,:]\d)`;

/** Before plates are spelled, since "OH plate" is Ohio's. */
export const PLATE_STATE = rewrite(
  new RegExp(
    String.raw`\b(${STATE})(?= (?:[Ll]icen[sc]e|[Pp]late|[Tt]ag|[Rr]egistration))|\b(${STATE})(?= (?:LICEN[SC]E|PLATE|TAG))`,
    'g',
  ),
  (code, _, shouted) => (shouted && isShortWord(code) ? code : (STATES[code] ?? code)),
);

export const PLACES: readonly Rewrite[] = [
  rewrite(/(?<=\d)\/(?=(?:I|US|SR)[- ]?\d)/g, ', '),
  rewrite(/\bU\.S\.(?= ?-?\w)(?!A)/g, 'US '),
  // "Us" and "I" are also words, so those two must be capitals or be joined to the number.
  rewrite(
    new RegExp(
      String.raw`\b(I|US|SR|S\.R\.|CR|C\.R\.|TR|St\.? Rt|Co\.? Rd|Rte?|Hwy|MM)\.?([ -]{0,3})${ROUTE_NUMBER}`,
      'gi',
    ),
    (whole, name, gap, number, suffix) =>
      /^(?:[Uu]s|i)$/.test(name) && gap === ' '
        ? whole
        : sayRoute(ROUTES[name.toLowerCase().replace(/\W/g, '')] ?? name, number, suffix),
  ),
  rewrite(
    new RegExp(String.raw`\b(${STATE})([ -])(?=\d{1,3}\b)${ROUTE_NUMBER}`, 'g'),
    (whole, state, gap, number, suffix) =>
      gap === ' ' && isShortWord(state) ? whole : sayRoute(STATES[state] ?? state, number, suffix),
  ),
  rewrite(
    new RegExp(String.raw`\b(interstate|highway|route|road|exit|marker)[ -]${ROUTE_NUMBER}`, 'gi'),
    (_, name, number, suffix) => sayRoute(name, number, suffix),
  ),
  rewrite(
    new RegExp(
      String.raw`(?:(?<=[a-z], )(${STATE})\b(?![-']| [A-Z]{2})|(?<=[A-Z], )(${STATE})(?=[.,]| \d{5}|$))(?=(.{0,2}))`,
      'g',
    ),
    (code, _first, _second, ending) =>
      isShortWord(code) && !/^(?:[.,]| \d|$)/.test(ending) ? code : (STATES[code] ?? code),
  ),
  rewrite(/\bUS(?= (?:[A-Z][a-z]|ROUTE|HIGHWAY|COAST|ARMY))|(?<=\b[Tt]he |\bTHE )US\b/g, 'U-S'),
  rewrite(
    new RegExp(
      String.raw`(?<![\d,.$]|\b(?:call|dial) )\b(?:(\d{1,5}) ?- ?)?(\d{3,5})(?=((?: \w+\.?){1,3}?) (?:${STREET})\b| block\b)`,
      'gi',
    ),
    sayHouseNumbers,
  ),
  rewrite(
    new RegExp(String.raw`(?<![\w'.-])([NSEW])\.?(?= \w+(?: \w+)? (?:${STREET})\b| of\b)`, 'gi'),
    (whole, point) => COMPASS[point] ?? whole,
  ),
  rewrite(/\b(?:[NS][EW]|[NSEW]B|NN[EW]|SS[EW]|[EW][NS][EW])\b/g, (point) => COMPASS[point] ?? point),
  rewrite(/(?<=\b(?:heading|headed|moving|traveling|going|miles?) )[NSEW]\b/gi, (point) => COMPASS[point] ?? point),
  // These begin no sentence, so they make a saint of "St." even after a capital, as in "Northern St. Clair".
  rewrite(/\bSt\.? (?=(?:Clair|Clairsville|Johns|Louis|Marys|Pauls|Simons)\b)/gi, 'Saint '),
  rewrite(/\b(\w+ )?\b(S[Tt]|D[Rr]|M[Tt]|F[Tt])\.? (?=[A-Z])/g, sayTitle),
  rewrite(/(?<=\w )co\.?(?= (?:EMA|sheriff|emergency|health|fair|911))/gi, 'County'),
  rewrite(/(?<=\b[A-Z][a-z]+ )Co\b(?!-)/g, 'County'),
  expand(STREETS, String.raw`\w `),
];
