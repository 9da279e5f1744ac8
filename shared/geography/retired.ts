/** Codes that the Census Bureau has withdrawn, and that older plans and lists still print. */
const RETIRED = new Map([
  ['02201', { name: 'Prince of Wales-Outer Ketchikan', successors: ['02198'] }],
  ['02232', { name: 'Skagway-Hoonah-Angoon', successors: ['02230', '02105'] }],
  ['02261', { name: 'Valdez-Cordova', successors: ['02063', '02066'] }],
  ['02270', { name: 'Wade Hampton', successors: ['02158'] }],
  ['02280', { name: 'Wrangell-Petersburg', successors: ['02275', '02195'] }],
  ['12025', { name: 'Dade', successors: ['12086'] }],
  ['46113', { name: 'Shannon', successors: ['46102'] }],
  ['51515', { name: 'Bedford City', successors: ['51019'] }],
]);

/** The five-digit codes that now cover a retired county. */
export function successorsOf(fips: string): string[] | undefined {
  return RETIRED.get(fips)?.successors;
}

export function retiredCounties(stateFips: string): { fips: string; name: string; successors: string[] }[] {
  return [...RETIRED].filter(([fips]) => fips.startsWith(stateFips)).map(([fips, county]) => ({ fips, ...county }));
}
