import { findOutlines } from './all-outlines';
import { nameKey } from './county-names';
import states from './generated/states.json' with { type: 'json' };
import { stateGeographySchema, type StateGeography } from './state';

/** A release looks its state up once for every alert in force, so each is parsed once and shared. */
const parsed = new Map<string, StateGeography>();

/** Any US state or territory. `npm run geography` writes the data, which is too large for the page. */
export function findState(fips: string): StateGeography | undefined {
  const stored = states.find((candidate) => candidate.fips === fips);
  if (stored && !parsed.has(fips)) {
    const state = stateGeographySchema.parse(stored);
    // Parsed when first read, and not enumerable, so that whatever writes out a plan leaves them out.
    parsed.set(fips, Object.defineProperty(state, 'outlines', { get: () => findOutlines(fips) }));
  }
  return parsed.get(fips);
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
