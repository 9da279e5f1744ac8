import { isLettered, isShortWord, wordSet } from './common-words';
import { sayLetters, type Doubt } from './say';

/** Said letter by letter wherever they stand. */
export const isKnownInitials =
  wordSet(`abc aed aqi eta amc atm atv awd bmw cae cb cdc cem cnn co cpr cr crv csx cvs dea dhs dmo dmv dnr
  dps dui eas ema emd ems emt eoc epa er ev faa fbi fcc fd fm gbi gmc gps hd hov hvac icu id llc lp lpg nc ncem ncic nhc nrc
  ntsb nws ocd ok osu pd ppe ptsd rv sbi suv tv tva uhf uk usa uscg usda usfs usgs utc utv vfd vfw vhf vw wea ymca aa aaa ac`);

/** Words of four letters that would otherwise pass for a station's call sign. */
const isNoCallSign = wordSet(`keep kept keys kids kill kind king kits knee know wade wait wake walk wall want ward
  warm warn wash wave ways weak wear week well went were west what when whom wide wife wild will wind wire with wood
  word wore work worn wrap`);

/** How an English word can begin. "VPSO" and "NCEM" cannot be words. */
const SAYABLE =
  /^(?:[AEIOUY](?![^AEIOUY]{2}[^AEIOUYHS]$)|(?:S?[BCFGKP][LR]|S?[DT][RW]|[CGKPRSTWZ]H[LRW]?|S[CKLMNPQTW]H?|[GK]N|KW|WR|MC.?|.)[AEIOUY])/;

/** The words of each passage that is ALL IN CAPITALS, where capitals therefore do not mark initials. */
export function shoutedWords(text: string): ReadonlySet<string> {
  const passages = text
    .split(/(?<!\p{L})[^\P{L}\p{Ll}]*\p{Ll}\p{L}*/u)
    .map((passage) => passage.match(/\p{Lu}+/gu) ?? []);
  const isProse = (word: string): boolean => word.length > 4 || (word.length > 1 && word !== 'AM' && isShortWord(word));
  return new Set(passages.filter((words) => words.length > 1 && words.some(isProse)).flat());
}

/** Whether a word in capitals is spelled, or "perhaps" where only its shape says so. */
function isInitials(word: string, shouted: boolean, next: string): boolean | 'perhaps' {
  if (isKnownInitials(word)) return true;
  if (/^[KW][A-Z]{3}$/.test(word) && !isNoCallSign(word)) return !shouted || /^[- ][AFT]-?[MV]\b/.test(next);
  if (!/^[A-Z]{2,6}$/.test(word) || isShortWord(word)) return false;
  return !SAYABLE.test(word) || (!shouted && word.length < 4) ? 'perhaps' : false;
}

/** Spells out initials, and lowers every other word in capitals, which a speech program might spell or stumble on. */
export function sayCapitals(text: string, shouted: ReadonlySet<string>, doubt: Doubt): string {
  return text
    .replace(/(?<![\p{L}-])A(?= (?:\p{Lu}{2}|\p{Ll}))/gu, (letter, at: number) =>
      shouted.has(letter) &&
      !isLettered(
        text
          .slice(Math.max(0, at - 12), at)
          .split(' ')
          .at(-2) ?? '',
      )
        ? 'a'
        : letter,
    )
    .replace(/(?<!\p{L})\p{Lu}+'(?:S|T|D|M|LL|RE|VE)\b/gu, (word) => word.replace(/'.+/, (end) => end.toLowerCase()))
    .replace(/(?<!\p{L})(\p{Lu}{2,})(s?)(?!\p{L})(?=(.{0,5}))/gu, (_, word: string, plural: string, next: string) => {
      const spelled = isInitials(word, shouted.has(word), next);
      if (spelled === 'perhaps') doubt(word + plural, [sayLetters(word) + (plural && "'s")]);
      return spelled ? sayLetters(word) + (plural && "'s") : word.toLowerCase() + plural;
    });
}
