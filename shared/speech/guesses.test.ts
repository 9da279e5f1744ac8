import { dictionary } from 'cmu-pronouncing-dictionary';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAloud } from './guesses';

const read = (text, own = []) => readAloud(text, own, (word) => Object.hasOwn(dictionary, word));
const unsure = (text, own?) => read(text, own).unsure.map(({ written }) => written);

test.each([
  ['The sheriff says to leave Elm St. by 5:30 PM. Call 911 or (740) 555-0142, or see ready.gov.', []],
  ['GO TO THE EMA OFFICE ON US-33, 2 MI NORTH OF TOWN', []],
  ['A W/F, 5 ft 4, in a red SUV, tag RTX 4821. Don’t approach Ann’s car.', []],
  ['Flooding in Kwigillingok and Cairo', ['Kwigillingok', 'Cairo']],
  ['The BCSO req. that est. crowds leave', ['BCSO', 'req', 'est']],
  ['Closed 3/4, and 100 m away', ['3/4', '100 m']],
  ['A Kia K5 at Main St/Oak Ave', ['K5', 'St/Oak']],
  ['A W/M/A 6-1 190 on Peachtree Ind. Blvd, bound for Portland OR.', ['6-1', 'Ind', 'OR']],
  ['Bring food/water. See tinyurl.com/x7k2p.', ['food/water', 'tinyurl.com/x7k2p']],
])('%s', (text, pieces) => {
  expect(unsure(text)).toEqual(pieces);
});

test('a form that reads two ways has both, and either settles it', () => {
  const [guess] = read('Seen 3/4 at noon, born 3/4/2019').unsure;
  expect(guess).toEqual({ written: '3/4', readings: ['March fourth', 'three quarters'] });
  expect(read('Seen 3/4 at noon, born 3/4/2019', [{ written: '3/4', spoken: guess.readings[1] }])).toEqual({
    spoken: 'Seen three quarters at noon, born March fourth, twenty nineteen',
    unsure: [],
  });
});

test('whatever is listed is in the text, and a pronunciation for it takes it off the list', () => {
  const piece = fc.constantFrom(
    ...'St. 3/4 Zqx BCSO 1234 a/b x.com Cairo Cr. 5-10 on the K5 Oak 2000 by , .'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const text = pieces.join(' ');
      for (const written of unsure(text)) {
        expect(text).toContain(written);
        expect(unsure(text, [{ written, spoken: 'so' }])).not.toContain(written);
      }
    }),
  );
});
