import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeHeader, issueTime } from './describe-header';
import { buildHeaders, headerSchema, periodMinutes, splitHeader } from './header';
import { isValidPeriod, VALID_PERIODS_MINUTES } from './period';

const HEADER = 'ZCZC-CIV-EVI-037183-137063+0130-3662330-NCEM    -';

test('whatever is built splits back into its fields, 31 locations at a time', () => {
  const fields = fc.record({
    originator: fc.constantFrom('CIV', 'EAS', 'WXR'),
    event: fc.stringMatching(/^[A-Z]{3}$/),
    locations: fc.array(fc.stringMatching(/^\d{6}$/), { minLength: 1, maxLength: 100, size: 'max' }),
    durationMinutes: fc.constantFrom(...VALID_PERIODS_MINUTES),
    issuedAt: fc.date({ min: new Date('2020-01-01'), max: new Date('2060-01-01'), noInvalidDate: true }),
    stationId: fc.stringMatching(/^[A-Z][A-Z0-9/-]{0,7}$/),
  });
  fc.assert(
    fc.property(fields, (given) => {
      const parts = buildHeaders(given).map(splitHeader);
      expect(parts).toHaveLength(Math.ceil(given.locations.length / 31));
      expect(parts.flatMap(({ locations }) => locations)).toEqual(given.locations);
      expect(periodMinutes(parts[0].period)).toBe(given.durationMinutes);
      expect(issueTime(parts[0].issued, given.issuedAt).getTime()).toBe(new Date(given.issuedAt).setUTCSeconds(0, 0));
      expect(parts[0].stationId).toBe(given.stationId.replaceAll('-', '/').padEnd(8));
    }),
  );
});

test.each([
  ['CIV', 'XYZ'],
  ['EVI', 'evi'],
  ['037183', '37183'],
  ['0130', '0115'],
  ['0130', '0090'],
  ['366', '367'],
  ['2330', '2400'],
  ['NCEM', 'NC+M'],
  ['NCEM', 'NC-M'],
  ['NCEM', 'NCÉM'],
])('a header with %s changed to %s cannot be made', (right, wrong) => {
  expect(headerSchema.safeParse(HEADER).success).toBe(true);
  expect(headerSchema.safeParse(HEADER.replace(right, wrong)).success).toBe(false);
});

test('only the periods that TTTT allows are valid', () => {
  expect([0, 15, 45, 50, 60, 75, 90, 5970, 6000].filter(isValidPeriod)).toEqual([15, 45, 60, 90, 5970]);
});

test('the crawl names originator, event, places and period, across the new year', () => {
  const reader = { placeName: (code) => code, now: new Date('2029-01-01T00:10Z'), timeZone: 'America/New_York' };
  expect(describeHeader(splitHeader(HEADER), reader).replace(/\s/g, ' ')).toBe(
    'A civil authority has issued an Evacuation Immediate for 037183 and 137063, from Dec 31, 6:30 PM EST until Dec 31, 8:00 PM EST.',
  );
});

test('the day of the year is right in year 1, which some programs write for "no date"', () => {
  const fields = { originator: 'CIV', event: 'EVI', locations: ['037183'], durationMinutes: 15, stationId: 'NCEM' };
  const [header] = buildHeaders({ ...fields, issuedAt: new Date('0001-02-01T00:00:00Z') });
  expect(splitHeader(header).issued).toBe('0320000');
});
