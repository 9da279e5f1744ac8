/** Holds our counties to a Weather Service table with the columns same, state, name and nws_time_zone. */
import { readFileSync } from 'node:fs';
import { findCounty, type County } from '@shared/geography/state';
import { findState } from '@shared/geography/states';

/** The table's letters as standard time. Lower case marks a zone that covers only a part of the county. */
const OFFSETS: Record<string, string> = { E: '-05', C: '-06', M: '-07', P: '-08', A: '-09', H: '-10' };

function standardOffset(timeZone: string): string {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  return /GMT([+-]\d\d)/.exec(format.format(new Date('2026-01-15T12:00:00Z')))?.[1] ?? '';
}

function differences(county: County | undefined, name: string, zones: string): string[] {
  if (!county) return [`${name} is missing from our counties`];
  const found: string[] = [];
  if (name !== county.name && name !== county.fullName) found.push(`we say ${county.name}, the table says ${name}`);
  const offset = standardOffset(county.timeZone);
  if (!zones.split('').some((letter) => OFFSETS[letter.toUpperCase()] === offset)) {
    found.push(`${name} is in ${county.timeZone}, the table says ${zones}`);
  }
  return found;
}

const path = process.argv[2];
if (path === undefined) {
  console.error('Usage: tsx scripts/compare-counties.ts TABLE.csv');
  process.exit(2);
}

const rows = readFileSync(path, 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => {
    const [same = '', , name = '', zones = ''] = line.split(',');
    return { fips: same.slice(1), name, zones };
  });

const states = [...new Set(rows.map(({ fips }) => fips.slice(0, 2)))].flatMap((fips) => findState(fips) ?? []);
const faults = [
  ...rows.flatMap(({ fips, name, zones }) => {
    const state = states.find((candidate) => fips.startsWith(candidate.fips));
    return differences(state && findCounty(state, fips), name, zones).map((fault) => `${fips}: ${fault}`);
  }),
  ...states
    .flatMap(({ counties }) => counties)
    .filter(({ fips }) => !rows.some((row) => row.fips === fips))
    .map(({ fips, name }) => `${fips}: ${name} is missing from the table`),
];

for (const fault of faults) console.log(fault);
console.log(`${rows.length} counties compared in code, name and time zone: ${faults.length} differences.`);
process.exitCode = faults.length > 0 || rows.length === 0 ? 1 : 0;
