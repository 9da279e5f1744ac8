import { isShortWord } from './common-words';
import { ABBREVIATION_END, inPlaceOf, rewrite, table, type Rewrite } from './say';

export const STATES: Record<string, string> = {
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
export const STATE = Object.keys(STATES).join('|');

/** As newspapers write them. */
const SHORTENED =
  table(`Ala AL, Ariz AZ, Ark AR, Calif CA, Colo CO, Conn CT, Fla FL, Ga GA, Ill IL, Ind IN, Kan KS, Ky KY, La LA,
  Md MD, Mass MA, Mich MI, Minn MN, Miss MS, Mo MO, Neb NE, Nev NV, Okla OK, Pa PA, Penn PA, Tenn TN, Tex TX, Va VA, Vt VT,
  Wis WI, Wyo WY, WVa WV, NC NC, SC SC, NY NY, NJ NJ`);

/** Codes that are also words or other initials: a PA system, a VA hospital, MI for miles. */
const TWO_WAYS = /^(?:CO|CT|DE|HI|ID|IN|LA|MA|MD|ME|MI|MO|MS|MT|NE|NM|OK|OR|PA|PR|VA)$/;

function stateNamed(code: string): string {
  return STATES[code] ?? code;
}

/** Before plates are spelled, since "OH plate" is Ohio's. */
export const PLATE_STATE = rewrite(
  new RegExp(
    String.raw`\b(${STATE})(?= (?:[Ll]icen[sc]e|[Pp]late|[Tt]ag|[Rr]egistration))|\b(${STATE})(?= (?:LICEN[SC]E|PLATE|TAG))`,
    'g',
  ),
  (code, _, shouted) => (shouted && isShortWord(code) ? code : (STATES[code] ?? code)),
);

/** Once roads have taken the codes that are theirs. */
export const STATE_NAMES: readonly Rewrite[] = [
  rewrite(
    new RegExp(String.raw`\b(W\. ?Va|[NS]\.C|N\.[YJ]|[A-Z][a-z]{1,4}(?=\.))${ABBREVIATION_END}`, 'g'),
    (whole, short, period, next) => {
      const code = SHORTENED[short.replace(/\W/g, '')];
      // Mass and Penn can end a sentence as themselves.
      if (!code || (/^(?:Ark|Ill|Mass|Miss|Mo|Pa|Penn|Tex)$/.test(short) && !/^(?:,| [a-z])/.test(next))) return whole;
      const said = inPlaceOf(stateNamed(code), period, next);
      // Within a name it may be short for something else: Peachtree Ind. Blvd.
      return /^ (?:Blvd|Boulevard|Pk|Park|Dr|Rd|Road|Ave|St\b|Way|Ctr|Center)/.test(next) ? [said, whole] : said;
    },
  ),
  rewrite(
    new RegExp(
      String.raw`(?:(?<=[a-z], )(${STATE})\b(?![-']| [A-Z]{2}| (?:level|poison|detect|alarm))|(?<=[A-Z], )(${STATE})(?=[.,]| \d{5}|$))(?=(.{0,3}))`,
      'g',
    ),
    (code, _first, _second, ending) =>
      /^(?:IN|OR|ME|OK|ID|NE)$/.test(code) && !/^(?:[.,]| \d| (?:or|an|is)|$)/.test(ending) ? code : stateNamed(code),
  ),
  rewrite(new RegExp(String.raw`(?<![\w'-])(?:${STATE})(?![\w'-])`, 'g'), (code) =>
    TWO_WAYS.test(code) ? code : stateNamed(code),
  ),
  rewrite(/(?<=\b[A-Z][a-z]{2,20} )(?:IN|LA|MA|MD|ME|MI|MO|MS|OR|PA|VA)(?=[.,]|$)/g, (code) =>
    /IN|ME|OR/.test(code) ? [code, stateNamed(code)] : [stateNamed(code), code],
  ),
];
