import { fail, succeed, type Result } from '@shared/result';
import { listAll, listAny } from '@shared/text/words';
import { bareNameKey, nameKey, plainWords } from './county-names';
import { countyLocation, statewideLocation } from './location';
import { retiredCounties } from './retired';
import { findCounty, type StateGeography } from './state';

export const MAX_LIST_CHARACTERS = 50_000;
const LONGEST_NAME_WORDS = 6;
const LONGEST_CELL_WORDS = 400;
const QUOTED_CHARACTERS = 40;

/** Column headings, and the words that join a list. */
const FILLER =
  /^(and|of|the|all|county|counties|co|name|names|state|fips|same|code|codes|geoid|boroughs?|parish(es)?)$/;

/** Words after which a county may be named because it is not wanted. "No." heads a column of numbers. */
const EXCLUSION =
  /\b(except for|with the exception of|except\w*|exclu\w+|excl|exempt\w*|but not|but|not including|not|no(?!\.)|none|neither|nor|never|\w{2,6}n['’]t|other than|apart from|aside from|besides|without|outside|minus|less|save|omit\w*|skip\w*|remov\w+|drop|dropped|cancel\w*|all clear|false|leave out|leaving out|instead of|rather than|unaffected)\b/i;

/** A spreadsheet's cell that answers no. */
const MARKED_NO = /(?<=[\t,;|])N(?=[\t,;|]|$)/im;

/** What a heading may say, beside filler, and still mean that the counties under it are wanted. */
const WANTED =
  /^(please|add|alert(ed)?|warn(ed|ing)?|includ(e|es|ed|ing)|affected|impacted|following|these|list|areas?|locations?|where|for|in|to|is|are|here|send|activate|an?|eas)$/;

/** What follows a name that is not this state's county: "Jackson, MS", or "Montgomery, AL 36104" in a signature. */
const POSTAL_CODE = /^([A-Z]{2})( +\d{5}(?:-\d{4})?)?\.?$/;

/** A location, or why what looked like one cannot be taken. */
type Reading = { code: string } | { hint: string };

export interface CountyList {
  locations: string[];
  /** Those that the list says to leave out. */
  excepted?: string[];
  unmatched: { text: string; hint?: string }[];
}

/** Everything that a list might call a county, by key. */
function readings(geography: StateGeography, allowCountyNumbers: boolean): Map<string, Reading> {
  const known = new Map<string, Reading>();
  const addCodes = (fips: string, reading: Reading): void => {
    // A spreadsheet drops leading zeros, and the Weather Service writes ALC073.
    const forms = [fips, `0${fips}`, String(Number(fips)), nameKey(`${geography.postal}C${fips.slice(2)}`)];
    for (const form of allowCountyNumbers ? [...forms, fips.slice(2)] : forms) known.set(form, reading);
  };
  addCodes(`${geography.fips}000`, { code: statewideLocation(geography) });
  for (const { fips, name, successors } of retiredCounties(geography.fips)) {
    const now = listAll(successors.map((successor) => findCounty(geography, successor)?.name ?? successor));
    addCodes(fips, { hint: `retired; now ${now}` });
    known.set(nameKey(name), { hint: `retired; now ${now}` });
  }
  for (const { fips, name, fullName } of geography.counties) {
    const reading = { code: countyLocation(fips) };
    const namesakes = geography.counties.filter((other) => other.name === name).map((other) => other.fullName);
    addCodes(fips, reading);
    for (let part = 1; part <= 9; part++) known.set(countyLocation(fips, part), { code: countyLocation(fips, part) });
    known.set(nameKey(name), namesakes.length > 1 ? { hint: `could be ${listAny(namesakes)}` } : reading);
    known.set(nameKey(fullName), reading);
  }
  return known;
}

/**
 * Reads one cell, which may hold several counties. Every word must be accounted for: otherwise "leave early" in an
 * e-mail would select Early County.
 */
function readCell(geography: StateGeography, known: Map<string, Reading>, cell: string): Reading[] | undefined {
  const words = plainWords(cell).split(' ').filter(Boolean);
  if (words.length > LONGEST_CELL_WORDS) return undefined;
  const stateKeys = [nameKey(geography.name), nameKey(geography.postal)];
  const found: Reading[] = [];
  while (words.length > 0) {
    let length = Math.min(words.length, LONGEST_NAME_WORDS);
    for (; length > 0; length--) {
      const phrase = words.slice(0, length).join(' ');
      // Two numbers side by side are two codes, not the halves of one.
      const reading = /\d /.test(phrase) ? undefined : (known.get(nameKey(phrase)) ?? known.get(bareNameKey(phrase)));
      if (reading) found.push(reading);
      if (reading || FILLER.test(phrase) || stateKeys.includes(nameKey(phrase))) break;
    }
    if (length === 0) return undefined;
    words.splice(0, length);
  }
  return found;
}

/** Whether words that could not be read have a county among them, as "everything north of Mobile" has. */
function speaksOfCounty(known: Map<string, Reading>, text: string): boolean {
  const words = plainWords(text).split(' ').slice(0, LONGEST_CELL_WORDS);
  const phrases = words.flatMap((_, start) => [1, 2, 3].map((length) => words.slice(start, start + length).join('')));
  return phrases.some((phrase) => /\D/.test(phrase) && known.has(phrase));
}

/** Words that are not understood and govern what comes next, as "North of:" and "All counties exept" do. */
function isCondition(geography: StateGeography, known: Map<string, Reading>, text: string, heads: boolean): boolean {
  const words = plainWords(text).split(' ');
  const isLeftOpen = /^(all|every\w*|entire|whole|statewide)$/.test(words[0] ?? '') && !speaksOfCounty(known, text);
  if (!heads && !isLeftOpen) return false;
  return !readCell(geography, known, words.filter((word) => !WANTED.test(word)).join(' '));
}

function endsAddress(geography: StateGeography, known: Map<string, Reading>, piece = ''): boolean {
  const [, postal, zip] = POSTAL_CODE.exec(piece) ?? [];
  const isAddress = postal !== undefined && (postal !== geography.postal || zip !== undefined);
  return isAddress && !readCell(geography, known, piece);
}

function readList(geography: StateGeography, text: string): CountyList {
  // Beside names, a three-digit number could as well be a row number or a head count.
  const known = readings(geography, !/\p{L}|\d{4}/u.test(text));
  const locations = new Set<string>();
  const unmatched = new Map<string, CountyList['unmatched'][number]>();
  const lines = text
    .replace(/^[ >]*\d{1,3}[.)] /gm, '')
    .replace(/(?<=\d)\.0\b/g, '')
    .split(/[\r\n]/);
  // A condition on a line of its own holds until the next heading. One that shares a line holds for that line.
  let standing: string | undefined;
  for (const line of lines) {
    const [, heading, rest = ''] = /^([^:]+):(.*)$/.exec(line) ?? [];
    const opening = (heading ?? line).trim();
    const own = isCondition(geography, known, opening, heading !== undefined) ? opening : undefined;
    const condition = own ?? (heading === undefined ? standing : undefined);
    if (own !== undefined || heading !== undefined) standing = rest.trim() === '' ? own : undefined;
    const pieces = line
      .split(/[\t,;:|•]/)
      .flatMap((cell) => (readCell(geography, known, cell) ? cell : cell.split(/\s(?:and|&)\s/i)))
      .map((piece) => piece.trim())
      .filter(Boolean);
    // What is said of one county is likely said of those listed after it, so they are not taken either.
    let inProse = false;
    for (const [index, piece] of pieces.entries()) {
      const next = pieces[index + 1];
      const doubt =
        condition === undefined
          ? endsAddress(geography, known, next) && `followed by ${next ?? ''}`
          : `after "${condition.slice(0, QUOTED_CHARACTERS)}"`;
      const read: Reading[] | undefined = inProse ? undefined : readCell(geography, known, piece);
      const found: Reading[] | undefined = doubt ? read?.map(() => ({ hint: doubt })) : read;
      if (!found) unmatched.set(piece, { text: piece, ...(inProse && { hint: 'part of a sentence' }) });
      inProse ||= !found && speaksOfCounty(known, piece);
      for (const reading of found ?? []) {
        if ('code' in reading) locations.add(reading.code);
        else unmatched.set(piece, { text: piece, hint: reading.hint });
      }
    }
  }
  return { locations: [...locations], unmatched: [...unmatched.values()] };
}

/** "All counties except ...", if every word of it is understood. */
function readAllBut(geography: StateGeography, before: string, after: string): CountyList | undefined {
  const state = [plainWords(geography.name), plainWords(geography.postal)].join('|');
  const filler = new RegExp(`\\b(${state}|the|of|in|state|county|counties|parish|parishes|borough|boroughs)\\b`, 'g');
  const opening = plainWords(before).replace(filler, '').replaceAll(' ', '');
  const everything = ['all', 'every', 'whole', 'entire', 'statewide', `all${geography.counties.length}`];
  if (!everything.includes(opening) || EXCLUSION.test(after)) return undefined;
  const { locations: excepted, unmatched } = readList(geography, after);
  const every = geography.counties.map(({ fips }) => countyLocation(fips));
  const isPlain = unmatched.length === 0 && excepted.length > 0 && excepted.every((code) => every.includes(code));
  return isPlain ? { locations: every.filter((code) => !excepted.includes(code)), excepted, unmatched } : undefined;
}

/** Reads counties pasted from a spreadsheet or an e-mail. Nothing is guessed: what does not match is handed back. */
export function readCountyList(geography: StateGeography, text: string): Result<CountyList> {
  if (text.length > MAX_LIST_CHARACTERS) {
    return fail(`That is over ${MAX_LIST_CHARACTERS.toLocaleString('en-US')} characters. Paste only the counties.`);
  }
  const exclusion = EXCLUSION.exec(text) ?? MARKED_NO.exec(text);
  if (!exclusion) return succeed(readList(geography, text));
  const [word] = exclusion;
  const allBut = readAllBut(geography, text.slice(0, exclusion.index), text.slice(exclusion.index + word.length));
  return allBut
    ? succeed(allBut)
    : fail(
        `Nothing was chosen: "${word}" may leave counties out, and it is not clear which. Paste only the counties to alert, or "All counties except" and their exact names.`,
      );
}
