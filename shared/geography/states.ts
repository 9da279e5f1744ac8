import states from './generated/states.json' with { type: 'json' };
import { stateGeographySchema, type StateGeography } from './state';

/** Any US state or territory. `npm run geography` writes the data, which is too large for the page. */
export function findState(fips: string): StateGeography | undefined {
  const state = states.find((candidate) => candidate.fips === fips);
  return state && stateGeographySchema.parse(state);
}
