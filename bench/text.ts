import fc from 'fast-check';
import { advise } from '@shared/advice/advise';
import { MAX_MESSAGE_CHARACTERS } from '@shared/alert/draft';
import { readCap } from '@shared/cap/read-cap';
import { SAMPLE } from '@shared/cap/testing/samples';
import { translate } from '@shared/cap/translate';
import { findGazetteer } from '@shared/geography/gazetteers';
import { readCountyList } from '@shared/geography/read-county-list';
import { createPlaceSearch } from '@shared/geography/search-places';
import { bundled, checked, draftFor } from '@shared/plans/testing/plans';
import { readCodewordList } from '@shared/requests/codeword-list';
import { spokenForm } from '@shared/speech/spoken-form';
import { fillBlanks } from '@shared/text/blanks';

const { geography } = bundled('ga');
const { towns } = findGazetteer(geography.fips);

/** Whatever reads text that a person typed, pasted or sent as a file. */
const READERS: Record<string, (text: string) => unknown> = {
  'spoken form': (text) => spokenForm(text),
  check: (text) => checked('ga', { message: text, spanishMessage: text }, { towns }),
  advice: (text) => advise(geography, draftFor('ga', { message: text })),
  blanks: (text) => fillBlanks(text, { '[A]': 'here' }),
  'place search': createPlaceSearch({ geography, gazetteer: findGazetteer(geography.fips) }),
  'county list': (text) => readCountyList(geography, text),
  'codeword list': (text) => readCodewordList(Buffer.from(text)),
  'CAP file': (text) => {
    const file = readCap(Buffer.from(SAMPLE.replace('Stay inside.', () => text)));
    return file.ok && translate(file.value.alert);
  },
};

const PIECES = [
  ...'…aAsSI109 \n\t.,;:-–/\'"([])<>&@#$*°_é𝐀ﷺ\u0316\u200b',
  ...[
    '\u0301\u0316',
    'AB',
    'Ab',
    'St ',
    'plate ',
    ' is',
    'www.',
    '.gov',
    'PM',
    'I-',
    'Clay ',
    'Clay and ',
    '[A]',
    '<!--',
  ],
];
const ENDINGS = ['', 'x', 'X', '1', '!', ' counties '];
const DRAWN = 150;
/** Below this, the clock's own noise decides the ratio. */
const WORTH_COMPARING_MS = 1;

/** Processor time would be truer, but is too coarse on some systems. */
function meanMs(work: () => unknown, runs: number): number {
  const start = performance.now();
  for (let run = 0; run < runs; run++) work();
  return (performance.now() - start) / runs;
}

/** Each round times both lengths back to back, so that a change in the machine's speed falls on both alike. */
function growth(read: (text: string) => unknown, unit: string, ending: string, rounds: number, shortRuns: number) {
  const [shortText, longText] = [MAX_MESSAGE_CHARACTERS / 10, MAX_MESSAGE_CHARACTERS].map(
    (length) => unit.repeat(Math.floor(length / unit.length)).slice(0, length - ending.length) + ending,
  );
  const measured = Array.from({ length: rounds }, () => {
    const [short, long] = [meanMs(() => read(shortText), shortRuns), meanMs(() => read(longText), 1)];
    return { unit, ending, long, times: long / Math.max(short, WORTH_COMPARING_MS / 10) };
  });
  return measured.sort((a, b) => a.times - b.times)[rounds >> 1];
}

export function benchText(): void {
  const seed = Number(process.env.FC_SEED ?? 1131);
  const units = fc.array(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 4 }).map((pieces) => pieces.join(''));
  const cases = [
    ...PIECES.flatMap((piece) => ENDINGS.map((ending) => [piece, ending])),
    ...fc.sample(fc.tuple(units, fc.constantFrom(...ENDINGS)), { seed, numRuns: DRAWN }),
  ];
  const rows = Object.entries(READERS).map(([name, read]) => {
    const all = cases.map(([unit, ending]) => growth(read, unit, ending, 2, 1));
    // A pause of the machine's can look like growth, so the steepest are measured again with more care.
    const again = (measure: 'times' | 'long') =>
      all
        .toSorted((a, b) => b[measure] - a[measure])
        .slice(0, 15)
        .map(({ unit, ending }) => growth(read, unit, ending, 9, 3))
        .reduce((worst, each) => (each[measure] > worst[measure] ? each : worst));
    const steepest = again('times');
    const row = {
      'steepest, times': Number(steepest.times.toFixed(1)),
      'its pattern': JSON.stringify([steepest.unit, steepest.ending]),
      'slowest, ms': Math.round(again('long').long),
    };
    return [name, row];
  });
  console.log(`Text: ${cases.length} repeated patterns (seed ${seed}), at 10,000 characters against 1,000`);
  console.table(Object.fromEntries(rows));
}
