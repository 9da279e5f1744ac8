import { fail, succeed, type Result } from '@shared/result';
import { listAll, listAny } from '@shared/text/words';
import { bareNameKey, nameKey, plainWords } from './county-names';
import { countyLocation, statewideLocation } from './location';
import { retiredCounties } from './retired';
import { findCounty, type StateGeography } from './state';

export const MAX_LIST_CHARACTERS = 50_000;
const LONGEST_NAME_WORDS = 6;
const LONGEST_CELL_WORDS = 400;

/** Column headings, and the words that join a list. */
const FILLER =
  /^(and|of|the|all|county|counties|co|name|names|state|fips|same|code|codes|geoid|boroughs?|parish(es)?)$/;

/** A location, or why what looked like one cannot be taken. */
type Reading = { code: string } | { hint: string };

export interface CountyList {
  locations: string[];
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

/** Reads counties pasted from a spreadsheet or an e-mail. Nothing is guessed: what does not match is handed back. */
export function readCountyList(geography: StateGeography, text: string): Result<CountyList> {
  if (text.length > MAX_LIST_CHARACTERS) {
    return fail(`That is over ${MAX_LIST_CHARACTERS.toLocaleString('en-US')} characters. Paste only the counties.`);
  }
  const cells = text
    .replace(/^[ >]*\d{1,3}[.)] /gm, '')
    .replace(/(?<=\d)\.0\b/g, '')
    .split(/[\r\n\t,;:|•]/)
    .map((cell) => cell.trim())
    .filter(Boolean);
  // Beside names, a three-digit number could as well be a row number or a head count.
  const known = readings(geography, !/\p{L}|\d{4}/u.test(text));
  const locations = new Set<string>();
  const unmatched: CountyList['unmatched'] = [];
  for (const cell of new Set(cells)) {
    const whole = readCell(geography, known, cell);
    for (const piece of whole ? [cell] : cell.split(/\s(?:and|&)\s/i)) {
      const found = whole ?? readCell(geography, known, piece);
      if (!found) unmatched.push({ text: piece.trim() });
      for (const reading of found ?? []) {
        if ('code' in reading) locations.add(reading.code);
        else unmatched.push({ text: piece.trim(), hint: reading.hint });
      }
    }
  }
  return succeed({ locations: [...locations], unmatched });
}
