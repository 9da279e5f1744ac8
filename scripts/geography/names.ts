/** The atlas gives bare names only: no postal codes, and no word for the kind of county. */
const POSTAL_CODES = new Map(
  `01AL 02AK 04AZ 05AR 06CA 08CO 09CT 10DE 11DC 12FL 13GA 15HI 16ID 17IL 18IN 19IA 20KS 21KY 22LA 23ME 24MD 25MA 26MI
   27MN 28MS 29MO 30MT 31NE 32NV 33NH 34NJ 35NM 36NY 37NC 38ND 39OH 40OK 41OR 42PA 44RI 45SC 46SD 47TN 48TX 49UT 50VT
   51VA 53WA 54WV 55WI 56WY 60AS 66GU 69MP 72PR 78VI`
    .split(/\s+/)
    .map((entry) => [entry.slice(0, 2), entry.slice(2)]),
);

const KIND_BY_STATE: Record<string, string> = {
  AK: 'Borough',
  AS: 'District',
  DC: '',
  GU: '',
  LA: 'Parish',
  MP: 'Municipality',
  PR: 'Municipio',
  VI: 'Island',
};

const ALASKA_KINDS: Record<string, string[]> = {
  'Census Area': ['016', '050', '063', '066', '070', '105', '158', '180', '198', '240', '290'],
  'City and Borough': ['110', '220', '275', '282'],
  Municipality: ['020', '230'],
};

/** These states number their independent cities from 510 up. */
const STATES_WITH_CITIES = ['MD', 'MO', 'NV', 'VA'];

export function postalCode(stateFips: string): string {
  const code = POSTAL_CODES.get(stateFips);
  if (!code) throw new Error(`No postal code is listed for state ${stateFips}.`);
  return code;
}

function kindOf(fips: string, name: string): string {
  const state = postalCode(fips.slice(0, 2));
  const number = fips.slice(2);
  if (STATES_WITH_CITIES.includes(state) && Number(number) >= 510) return name.endsWith(' City') ? '' : 'City';
  const alaskan =
    state === 'AK' ? Object.keys(ALASKA_KINDS).find((kind) => ALASKA_KINDS[kind]?.includes(number)) : undefined;
  return alaskan ?? KIND_BY_STATE[state] ?? 'County';
}

export function fullName(fips: string, name: string): string {
  return `${name} ${kindOf(fips, name)}`.trim();
}
