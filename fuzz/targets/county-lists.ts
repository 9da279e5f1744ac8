import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MAX_LIST_CHARACTERS, readCountyList } from '@shared/geography/read-county-list';
import { findStateNamed } from '@shared/geography/states';
import { damagedText, prose } from '../damage';

const WORDS = 'all,All counties except,County,Co.,and,&,of,the,St.,city,north of,FIPS,1.,>,.0,MS,AL 36104,"'.split(',');
const GAPS = [' ', ' ', ', ', ', ', '\n', '\t', ': ', ';', '-', ''];

export const inputs = fc.oneof(
  ...['AL', 'AK', 'CT', 'LA', 'PR', 'VA'].map((postal) => {
    const names = findStateNamed(postal)!.counties.flatMap(({ name, fullName, fips }) => [name, fullName, fips]);
    const tokens = [...names.slice(-45), ...WORDS, postal];
    const text = damagedText(prose(tokens, GAPS), [...tokens, ...GAPS], MAX_LIST_CHARACTERS);
    return fc.record({ postal: fc.constant(postal), text });
  }),
);

export function hold({ postal, text }: { postal: string; text: string }): void {
  const state = findStateNamed(postal)!;
  const list = readCountyList(state, text);
  if (!list.ok) return;
  const { locations, excepted = [] } = list.value;
  const own = [`${state.fips}000`, ...state.counties.map(({ fips }) => fips)];
  for (const code of locations) {
    assert.ok(/^\d{6}$/.test(code) && own.includes(code.slice(1)), 'It chose a place that is not in the state');
    assert.ok(!excepted.includes(code), 'It chose a county that was left out');
  }
  const again = readCountyList(state, locations.join(', '));
  assert.deepEqual(again, { ok: true, value: { locations, unmatched: [] } }, 'Its own codes read differently');
}
