import { isShortWord } from './common-words';
import { COMPASS } from './places';
import { rewrite, sayDigits, sayInPairs, table, type Rewrite } from './say';
import { STATE, STATES } from './states';

const ROUTES =
  table(`i I, ih I, us U-S, sr State Route, strt State Route, sh State Highway, cr County Road, cord County Road,
  tr Township Road, fm F-M, fs Forest Service Road, rt Route, rte Route, hwy Highway, mm mile marker, mp milepost`);

const BRANCHES = table('bus Business, byp Bypass, alt Alternate, conn Connector');

/** A number, then perhaps its tenths, the end of a range, and a letter or a direction. */
const NUMBER = String.raw`(\d{1,4})(\.\d\d?)?(?:-(\d{1,4}(?:\.\d\d?)?))?( ?[NSEW]B?|[A-Z])?(?![\w']|[.,:]\d)`;

function sayMark(number: string): string {
  const [whole = '', tenths] = number.split('.');
  return tenths ? `${sayInPairs(whole)} point ${sayDigits(tenths)}` : sayInPairs(whole);
}

function sayRoute(name: string, ...[number = '', tenths = '', last = '', suffix = '']: string[]): string {
  // Miles and exits run from one to another. Two routes share a road.
  const joiner = /mile|marker|exit/i.test(name) ? ' to ' : ', ';
  const numbers = [number + tenths, last].filter(Boolean).map(sayMark).join(joiner);
  return `${name} ${numbers}${suffix && ` ${COMPASS[suffix.trim().toUpperCase()] ?? suffix}`}`;
}

/** Numbered roads, and the marks along them. */
export const ROADS: readonly Rewrite[] = [
  rewrite(/(?<=\d)\/(?=(?:I|US|SR)[- ]?\d)/g, ', '),
  rewrite(/\b(I-?\d{1,3})\/(?=\d{1,3}\b)/g, '$1, '),
  rewrite(/\bU\.S\.(?= ?-?\w)(?!A)/g, 'US '),
  rewrite(/(?<=\d ?[NSEW])\.(?= [a-z])/g, ''),
  rewrite(/\b([NSEW])\/([NSEW])\b/g, (pair, one, other) =>
    /^(?:N.S|S.N|E.W|W.E)$/.test(pair) ? `${COMPASS[one] ?? one} and ${COMPASS[other] ?? other}` : pair,
  ),
  rewrite(/\b([NSEW])\/B\b/gi, (_, point) => `${point.toUpperCase()}B`),
  rewrite(
    /(?<=\b(?:I|US|SR|[A-Z]{2}|Hwy|Highway|Route|Rte?)[ -]{0,2}\d{1,3} )(bus|byp|alt|conn)\b(?:\.(?= [a-z]))?/gi,
    (whole, branch) => (branch === 'bus' ? whole : (BRANCHES[branch.toLowerCase()] ?? whole)),
  ),
  rewrite(
    new RegExp(
      String.raw`\b(IH?|US|SR|S\.R\.|SH|CR|C\.R\.|TR|FM|FS|St\.? Rt|Co\.? Rd|Rte?|Hwy|MM|MP)\.?([ -]{0,3})${NUMBER}`,
      'gi',
    ),
    (whole, name, gap, ...number) =>
      // "Us" and "I" are also words, so those two must be capitals or be joined to the number.
      /^(?:[Uu]s|i)$/.test(name) && gap === ' '
        ? whole
        : sayRoute(ROUTES[name.toLowerCase().replace(/\W/g, '')] ?? name, ...number),
  ),
  rewrite(new RegExp(String.raw`\b(${STATE})([ -])(?=\d{1,3}\b)${NUMBER}`, 'g'), (whole, state, gap, ...number) =>
    // North Carolina alone calls its roads by its initials.
    gap === ' ' && (isShortWord(state) || /^(?:CO|MI|NE|NM|CT|ID)$/.test(state))
      ? whole
      : sayRoute(state === 'NC' ? 'N-C' : (STATES[state] ?? state), ...number),
  ),
  rewrite(
    new RegExp(String.raw`\b(interstate|highway|route|loop|road|exits?|markers?|mileposts?|mile)[ -]${NUMBER}`, 'gi'),
    (_, name, ...number) => sayRoute(name, ...number),
  ),
];
