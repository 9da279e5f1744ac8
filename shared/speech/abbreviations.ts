import { isLettered, opensSentence } from './common-words';
import { expand, rewrite, sayLetters, table, type Rewrite } from './say';

const TITLES =
  table(`mr Mister, mrs Missus, ms Miz, sgt Sergeant, lt Lieutenant, capt Captain, cpt Captain, cpl Corporal,
  det Detective, dep Deputy, ofc Officer, tpr Trooper, gov Governor, rev Reverend, gen General, col Colonel, maj Major`);

/** These always have a word after them, so their period ends no sentence. */
const LEADING = table(`approx approximately, appx approximately, aprx approximately, apprx approximately, apt apartment,
  vs versus, e.g for example, i.e that is, w/o without, w/in within, b/c because, b/t between, b/w between|black and white,
  d/t due to, btwn between, btw between, thru through, til until, incl including, attn attention,
  rm room, ste suite, natl national, nat'l national, intl international, int'l international, pls please, plz please,
  abt about, c/o care of, eff effective, n/o north of, s/o south of, e/o east of`);

const ANYWHERE =
  table(`bldg building, bldgs buildings, apts apartments, dept department, govt government, gov't government,
  etc et cetera, jr Junior, sr Senior, asap as soon as possible, evac evacuation|evacuate, evacs evacuations,
  emerg emergency, emer emergency, mgmt management, mgt management, hosp hospital, univ university, elem elementary,
  ctr Center, cntr Center, hq headquarters, svc service, svcs services, msg message, immed immediately, tmrw tomorrow,
  tonite tonight, ppl people, wx weather, tstm thunderstorm, tstms thunderstorms, t-storm thunderstorm,
  t-storms thunderstorms, precip precipitation, inc Incorporated, corp Corporation, assn Association, dist district,
  ufn until further notice, tbd to be determined, n/a not applicable, mva motor vehicle accident, rr railroad,
  a/c air conditioning, pkg package|parking, hazmat haz-mat`);

const ROMAN = table('I one, II two, III three, IV four, V five');

export const ABBREVIATIONS: readonly Rewrite[] = [
  expand(table('ofc Office'), String.raw`sheriff'?s `),
  rewrite(
    new RegExp(String.raw`\b(${Object.keys(TITLES).join('|')})\. (?=\w)|\b(mrs?|sgt|capt|tpr|ofc) `, 'gi'),
    (whole, title, bare) => `${TITLES[(title + bare).toLowerCase()] ?? whole} `,
  ),
  rewrite(
    new RegExp(String.raw`\b(${Object.keys(LEADING).join('|').replaceAll('.', '\\.')})(?![\w'/])\.?`, 'gi'),
    (whole, name) => {
      const [first = whole, ...others] = LEADING[name.toLowerCase()]?.split('|') ?? [];
      return others.length > 0 ? [first, ...others] : first;
    },
  ),
  rewrite(
    /(?<=\b(?:must|should|to|please|not|will|and) |^|[.!] )evac\b(?! (?:order|route|zone|cent|shelter|notice|warn|level|for|of|is))/gi,
    'evacuate',
  ),
  rewrite(
    /(?<=\b(?:mandatory|voluntary|an|the|immediate) )evac\b|\bevac(?= (?:order|route|zone|cent|shelter|notice|warn|level))/gi,
    'evacuation',
  ),
  expand(ANYWHERE, String.raw`\b`),
  rewrite(/\bw\/ ?/gi, 'with '),
  rewrite(/\b(?:ch|chan)\.? ?(?=\d)/gi, 'channel '),
  rewrite(/\bcat\.?[ -]?(?=[1-5]\b)/gi, 'Category '),
  rewrite(/\b(?:ph|tel)[.:](?= ?[(\d]| [a-z]{3,5} [a-z]{3,5} [a-z]{3,5},)/gi, 'phone'),
  rewrite(/\b(level|phase|stage|type|class|category|tier) (I{2,3}|IV|V|I(?! [a-z]))\b/gi, (whole, kind, numeral) =>
    ROMAN[numeral] ? `${kind} ${ROMAN[numeral]}` : whole,
  ),
  rewrite(/(?<=[a-z],? )III\b/g, () => ['the third', 'three']),
  // A highway department is its state's letters, then "dot".
  rewrite(/\b(?:G|O|AL|F|T|V|M|A|C)DOT\b/g, (name) => `${name === 'ALDOT' ? 'Al' : name.charAt(0)}-dot`),
  rewrite(/\b[A-Z]{2}DOT\b|(?<=[a-z] )DOT\b/g, (name) => sayLetters(name)),
  rewrite(/\b(?:[A-Z]\.){2,}/g, (initials) => sayLetters(initials)),
  // The period of a middle initial, or of E. coli, ends no sentence.
  rewrite(/(?<=\b([A-Z][a-z]{1,20}) [A-Z])\.(?= ([A-Z][a-z]{1,20}))/g, (period, first, last) =>
    isLettered(first) || opensSentence(last) ? period : '',
  ),
  rewrite(/\bE\.? ?coli\b/gi, 'E coli'),
];

/** Whatever slashes are left stand between words. */
export const SLASHES: readonly Rewrite[] = [
  rewrite(/\band\/or\b/gi, 'and or'),
  rewrite(/\b(?:s?he|hi[sm]|her)\/(?:s?he|hi[sm]|her)\b/gi, (pair) => pair.replace('/', ' or ')),
  rewrite(/(?<![\w'/])[\w']{1,30}(?: ?\/ ?[\w']{1,30}){1,8}/g, (words) => {
    const joined = (joiner: string): string => words.replace(/ ?\/ ?/g, ` ${joiner} `);
    if (/^[\d/ ]+$/.test(words)) return [joined('slash'), joined('of'), joined('and')];
    const areNames = /^[A-Z][a-z]/.test(words) && /\/ ?[A-Z]/.test(words);
    return areNames ? [joined('and'), joined('or')] : [joined('or'), joined('and')];
  }),
];
