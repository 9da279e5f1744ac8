import { carriesOn, opensSentence, wordSet } from './common-words';
import { ABBREVIATION_END, expand, rewrite, sayInPairs, table, type Readings, type Rewrite } from './say';

export const COMPASS = table(`N north, S south, E east, W west, NE northeast, NW northwest, SE southeast, SW southwest,
  NNE north-northeast, ENE east-northeast, ESE east-southeast, SSE south-southeast, SSW south-southwest,
  WSW west-southwest, WNW west-northwest, NNW north-northwest, NB northbound, SB southbound, EB eastbound, WB westbound`);

const STREETS =
  table(`st Street, rd Road, ave Avenue, av Avenue, blvd Boulevard, dr Drive, ln Lane, ct Court, cir Circle,
  pl Place, pkwy Parkway, pky Parkway, hwy Highway, trl Trail, ter Terrace, terr Terrace, expy Expressway,
  expwy Expressway, fwy Freeway, tpke Turnpike, cswy Causeway, byp Bypass, xing Crossing, sq Square`);
const STREET = `${[...new Set(Object.entries(STREETS).flat())].join('|')}|Way|Pike`;

/** These end a name. */
const FEATURES =
  table(`twp Township, cty County|City, cnty County, cos Counties, lk Lake, crk Creek, ck Creek, cr Creek|Circle,
  riv River, rvr River, mtn Mountain, mtns Mountains, hts Heights, hgts Heights, spgs Springs, jct Junction, pk Park|Pike,
  br Bridge|Branch, brg Bridge, rdg Ridge, vly Valley, isl Island, ext Extension, subd Subdivision, mhp Mobile Home Park,
  hs High School, afb Air Force Base, rds Roads, aves Avenues, sts Streets, hwys Highways`);

/** These begin one. */
const TITLES = table('st Saint, dr Doctor, mt Mount, ft Fort, lk Lake, pt Point, ave Avenue');

const isSaint =
  wordSet(`agnes andrew ann anne anthony augustine bernard catherine charles clair clairsville croix elias elizabeth
  elmo florian francis george helen herman james joe john joseph jude lawrence leo louis lucie luke mark martin mary matthew michael
  patrick paul peter petersburg simon stephen thomas vincent`);

const isNoName = wordSet(
  'at by in of on or to and the for is near from into between along behind toward towards north south east west northern southern eastern western',
);
const isTrade = wordSet('gas power electric water oil chemical paper railroad railway energy supply mining steel');

/** "To St. Marys" is a saint and "Main St. Stay away" a street, by the words on each side. */
function sayTitle(whole: string, house: string, before: string, short: string, name: string): string | Readings {
  const [title, first] = [short.toLowerCase(), before.trim()];
  const as = (word = short): string => `${house}${before}${word} ${name}`;
  const followsName = /^[A-Z\d]/.test(first) && !isNoName(first) && !opensSentence(first);
  const isNamed = /^(?:Main|First|Second|Third|\d+(?:st|nd|rd|th))$/i.test(first) || house !== '';
  if (title === 'st' && followsName) {
    if (isNamed || !(isSaint(name) || isSaint(name.replace(/'?s$/i, '')))) return whole;
    return /s$/i.test(name) ? as('Saint') : [as('Saint'), as('Street.')];
  }
  const isLength = /^(?:ft|pt)$/.test(title) && /\d/.test(first);
  const endsName = followsName && !/^(?:mt|ft)$/.test(title);
  return isLength || endsName || (opensSentence(name) && name.length > 1) ? whole : as(TITLES[title]);
}

/** "Chatham Co." and "Georgia Power Co.", but not "high CO levels". */
function sayCo(whole: string, name: string, co: string, period: string, next: string): string | Readings {
  const isGas = co === 'CO' && /^(?:-| (?:level|poison|detect|alarm|gas|leak|exposure|fume|read))/i.test(next);
  if (isGas || isNoName(name) || opensSentence(name) || next.startsWith('-')) return whole;
  const word = /^ (\w+)/.exec(next)?.[1] ?? '';
  const goesOn =
    carriesOn(next) || /^ (?:residents|officials|deputies|schools|fire|emergency|health|police)/i.test(next);
  const endsSentence = !goesOn && (word === '' || opensSentence(word) || word !== word.toUpperCase());
  return `${name} ${isTrade(name) ? 'Company' : 'County'}${endsSentence ? period : ''}`;
}

/** "1205 Main St" is a house, and "150 homes on Main St" a count. */
function sayHouseNumbers(whole: string, first: string, last: string, street: string): string {
  return /\b(?:on|at|in|to|of|or|near|from|along)\b/i.test(street)
    ? whole
    : [first, last].filter(Boolean).map(sayInPairs).join(' to ');
}

export const HOUSE_NUMBERS = rewrite(
  new RegExp(
    String.raw`(?<![\d,.$]|\b(?:call|dial) )\b(?:(\d{1,5}) ?- ?)?(\d{3,5})(?=((?: \w+\.?){1,3}?) (?:${STREET})\b| block\b)`,
    'gi',
  ),
  sayHouseNumbers,
);

/** Before numbers are put into words, since one shows that "St." is a street. */
export const NAMES: readonly Rewrite[] = [
  rewrite(new RegExp(String.raw`\b([A-Z][\w']{1,30}) (Co|CO|co(?=\.))${ABBREVIATION_END}`, 'g'), sayCo),
  rewrite(new RegExp(String.raw`(?<=\b[JS]r)\.(?= (?:${STREET})\b)`, 'gi'), ''),
  rewrite(/(?<=\b(?:St|Rd|Ave|Blvd)\. )Dr\.(?= [A-Z][a-z])/g, 'Doctor'),
  rewrite(/(?<=^|[a-z,] )([SN])o\.(?= [A-Z][a-z])/g, (short, point) => [COMPASS[point] ?? short, short]),
  rewrite(/(?<=\b(?:County|COUNTY) )(?:SO|S\.O\.)(?!\w)/g, "Sheriff's Office"),
  rewrite(
    /\b(\d{1,5} (?:[NSEW]\.? )?)?(\w{1,30} )?\b(S[Tt]|D[Rr]|M[Tt]|F[Tt]|L[Kk]|P[Tt]|Ave|AVE)\.? ([A-Z][A-Za-z']{0,30})(?![\w-])/g,
    sayTitle,
  ),
];

export const PLACES: readonly Rewrite[] = [
  rewrite(
    /\bUS(?= (?:[A-Z][a-z]|ROUTE|HIGHWAY|COAST|ARMY|[a-z]{4,12}s\b|military|government|border))|(?<=\b[Tt]he |\bTHE )US\b/g,
    'U-S',
  ),
  rewrite(
    new RegExp(
      String.raw`(?<![\w'.-]|\b(?:zone|area|avenue|lot|gate) )([NSEW])\.?(?= \w+(?: \w+)? (?:${STREET})\b| (?:of|side|end|winds?|part)\b)`,
      'gi',
    ),
    (whole, point) => COMPASS[point] ?? whole,
  ),
  rewrite(/\b([NS])\.([EW])\b(?:\.(?= \w))?/g, '$1$2'),
  rewrite(/\b(?:[NS][EW]|[NSEW]B|NN[EW]|SS[EW]|[EW][NS][EW])\b/g, (point) => COMPASS[point] ?? point),
  rewrite(
    new RegExp(
      String.raw`(?<=\b(?:heading|headed|moving|traveling|going|go|fled|miles?|mi|winds?|the|st|street|rd|road|dr|drive|blvd|pkwy|hwy)\.? )[NSEW](?![\w'/-]|\. coli)`,
      'gi',
    ),
    (point) => COMPASS[point] ?? point,
  ),
  rewrite(
    /(?<=\b(?:on|in|at|near|of|to|for|from|and|ON|IN|AT|hundred|\w{2,6}(?:ty|teen)|\d{1,5}) )([NSEW])\.? (?=[A-Z]{2}|[A-Z][a-z])/g,
    (whole, point) => `${COMPASS[point] ?? whole} `,
  ),
  rewrite(/(?<=\d(?:st|nd|rd|th) Ave(?:nue)?\.? )[NSEW]\b/gi, (point) => COMPASS[point] ?? point),
  rewrite(/\bsq\.? (?=mi|ft|feet|km)/gi, 'square '),
  expand({ ...STREETS, ...FEATURES }, String.raw`\w\.? `),
  rewrite(/(?<=[A-Z][a-z]{1,20} )(?:Pt|Is)\.(?= [a-z]|,|$)/g, (short) => (short === 'Pt.' ? 'Point' : 'Island')),
  rewrite(/\bhwy\b\.?/gi, 'Highway'),
];
