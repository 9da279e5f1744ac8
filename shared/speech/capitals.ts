import { sayLetters } from './say';

function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.toUpperCase().split(/\s+/));
}

/** Said letter by letter wherever they stand. One with no vowel, such as NWS, need not be listed. */
const INITIALS = wordSet(`abc aed amc atv cae cem dea dmo dui eas ema emd ems emt eoc epa er ev faa fbi gbi icu id
  ncic ocd osu sbi suv uk usa usgs uscg utc utv wea aa aaa ac co ok`);

/** Short words that are written in capitals for stress, and are no initials. */
const SHORT_WORDS =
  wordSet(`a act age ago aid air all am an and any are arm as ask at bad bag ban bay be bed big boy bus
  but by can cap car cut dam day did die do dog dry due eat end eye far few fly fog for fox gas get go got gun had has
  hat he her him his hit hot how i ice if ill in is it its key law leg let lie lot low man may me men mud my new no nor
  not now of off oil old on one or our out own pet put ran red rip row run saw say sea see set she sit six sky so son sun
  tag tan tap ten the tie to too top try two up us use van via war was way we wet who why yes yet you`);

/** Words of four letters that would otherwise pass for a station's call sign. */
const NOT_CALL_SIGNS = wordSet(`keep kept keys kids kill kind king kits knee know wade wait wake walk wall want ward
  warm warn wash wave ways weak wear week well went were west what when whom wide wife wild will wind wire with wood
  word wore work worn wrap`);

/** After one of these, a lone A is the letter. */
const LETTERED = /\b(?:zone|area|building|lot|gate|sector|route|level|wing|hall|unit|plan|type|hepatitis) $/i;

export function isShortWord(word: string): boolean {
  return SHORT_WORDS.has(word.toUpperCase());
}

/** The words of each passage that is ALL IN CAPITALS, where capitals therefore do not mark initials. */
export function shoutedWords(text: string): ReadonlySet<string> {
  const passages = text
    .split(/(?<!\p{L})[^\P{L}\p{Ll}]*\p{Ll}\p{L}*/u)
    .map((passage) => passage.match(/\p{Lu}+/gu) ?? []);
  const isProse = (word: string): boolean => word.length > 4 || (word.length > 1 && word !== 'AM' && isShortWord(word));
  return new Set(passages.filter((words) => words.length > 1 && words.some(isProse)).flat());
}

function isInitials(word: string, shouted: boolean, next: string): boolean {
  if (INITIALS.has(word) || /^[B-DF-HJ-NP-TV-XZ]+$/.test(word)) return true;
  if (/^[KW][A-Z]{3}$/.test(word) && !NOT_CALL_SIGNS.has(word)) return !shouted || /^[- ][AFT]-?[MV]\b/.test(next);
  return !shouted && /^[A-Z]{2,3}$/.test(word) && !isShortWord(word);
}

/** Spells out initials, and lowers every other word in capitals, which a speech program might spell or stumble on. */
export function sayCapitals(text: string, shouted: ReadonlySet<string>): string {
  return text
    .replace(/(?<![\p{L}-])A(?= (?:\p{Lu}{2}|\p{Ll}))/gu, (letter, at: number) =>
      shouted.has(letter) && !LETTERED.test(text.slice(Math.max(0, at - 12), at)) ? 'a' : letter,
    )
    .replace(/(?<!\p{L})\p{Lu}+'(?:S|T|D|M|LL|RE|VE)\b/gu, (word) => word.replace(/'.+/, (end) => end.toLowerCase()))
    .replace(/(?<!\p{L})(\p{Lu}{2,})(s?)(?!\p{L})(?=(.{0,5}))/gu, (_, word: string, plural: string, next: string) => {
      if (!isInitials(word, shouted.has(word), next)) return word.toLowerCase() + plural;
      return sayLetters(word) + (plural && "'s");
    });
}
