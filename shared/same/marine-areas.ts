/** The offshore areas of 47 CFR 11.31(f), which stand in the place of a state. */
const MARINE_AREAS: Partial<Record<string, string>> = {
  57: 'the Eastern North Pacific Ocean',
  58: 'the North Pacific Ocean near Alaska',
  59: 'the Central Pacific Ocean',
  61: 'the South Central Pacific Ocean',
  65: 'the Western Pacific Ocean',
  73: 'the Western North Atlantic Ocean north of Currituck Beach Light',
  75: 'the Western North Atlantic Ocean south of Currituck Beach Light',
  77: 'the Gulf of Mexico',
  91: 'Lake Superior',
  92: 'Lake Michigan',
  93: 'Lake Huron',
  94: 'Lake St. Clair',
  96: 'Lake Erie',
  97: 'Lake Ontario',
  98: 'the St. Lawrence River above St. Regis',
};

/** The zones within an area are the Weather Service's, and change too often to be named here. */
export function describeMarineArea(location: string): string | undefined {
  const area = MARINE_AREAS[location.slice(1, 3)];
  return area && `${location.endsWith('000') ? 'all' : 'part'} of ${area}`;
}
