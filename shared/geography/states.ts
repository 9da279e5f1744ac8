import { findOutlines } from './all-outlines';
import { nameKey } from './county-names';
import states from './generated/states.json' with { type: 'json' };
import { stateGeographySchema, type StateGeography } from './state';

/** Any US state or territory. `npm run geography` writes the data, which is too large for the page. */
export function findState(fips: string): StateGeography | undefined {
  const state = states.find((candidate) => candidate.fips === fips);
  // Parsed when first read, and not enumerable, so that whatever writes out a plan leaves them out.
  return (
    state && Object.defineProperty(stateGeographySchema.parse(state), 'outlines', { get: () => findOutlines(fips) })
  );
}

/** By postal code, name or FIPS code. */
export function findStateNamed(text: string): StateGeography | undefined {
  const state = states.find(({ fips, name, postal }) => [fips, name, postal].map(nameKey).includes(nameKey(text)));
  return state && findState(state.fips);
}

/** Every state and territory, by name. */
export function listStates(): Omit<StateGeography, 'counties'>[] {
  return states.map(({ fips, name, postal }) => ({ fips, name, postal })).sort((a, b) => a.name.localeCompare(b.name));
}
