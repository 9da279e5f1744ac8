import assert from 'node:assert/strict';
import { spokenForm } from '@shared/speech/spoken-form';
import { damagedText, prose } from '../damage';

const MAX_CHARACTERS = 4000;
const TOKENS = [
  'I-75 US SR Hwy Rd St. Dr. Mt Ft N NE SB Exit MM Co. Apt Box GA Ohio tag plate VIN call 911 404-555-0100 ext',
  'AM p.m. EST CDT UTC hrs noon until by Mon Sat Jan Sept May 1st 22nd 12/25 2/30/2027 2027-01-12 10:30 0030',
  'mph mi ft in lbs gal ppm °F % $ # * @ & + = < > ~ ± ( ) " 1/2 1/0 .5 1,000 1.5 -4 5\'10" yo W/M BLK BRO',
  'www. https:// .gov example.org/a_b EMA NWS LEAVE NOW McRae II IV do not leave … — ’ é',
].flatMap((line) => line.split(' '));
const GAPS = [' ', ' ', ' ', ' ', '', '', '-', '/', ':', '.', ', ', '. ', '\n'];

export const inputs = damagedText(prose(TOKENS, GAPS), [...TOKENS, ...GAPS], MAX_CHARACTERS);

export function hold(text: string): void {
  const spoken = spokenForm(`Do not leave. ${text} \nStay inside.`);
  assert.match(spoken, /^[\p{L}\p{M} .,;:!?'-]*$/u, 'More than words and pauses is left');
  assert.doesNotMatch(spoken, /undefined|native code|object Object/i, 'The voice is given the program’s own words');
  assert.match(spoken, /^Do not leave\b.*\bstay inside\b/i, 'The words around it were lost');
}
