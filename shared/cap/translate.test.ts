import { expect, test } from 'vitest';
import { edited, pair, read, SAMPLE } from './testing/samples';
import { translate } from './translate';

const HEADER = 'ZCZC-CIV-HMW-039105-139009+0130-0010050-LLLLLLLL-';
const withParameter = (name, value) => translate(edited('<area>', `${pair('parameter', name, value)}<area>`));

test('the header is in UTC with the period rounded up, and the text follows the guide', () => {
  const { header, text, easBlocked } = translate(read(SAMPLE).alert);
  expect([header, easBlocked]).toEqual([HEADER, false]);
  expect(text).toMatch(
    /^A civil authority has issued a Hazardous Materials Warning for Meigs County and north-?west Athens County, from Dec 31, 7:50\sPM EST until Dec 31, 9:20\sPM EST\. /,
  );
  expect(text).toMatch(/EST\. Message from Example County EMA\. Ammonia is leaking near Peña’s Café\. Stay inside\.$/);
});

test.each([
  ['2026-12-31T19:50:21-05:00', '0015'],
  ['2026-12-31T20:35:20-05:00', '0045'],
  ['2026-12-31T20:35:21-05:00', '0100'],
  ['2027-01-01T01:50:20-00:00', '0100'],
  ['2027-02-01T00:00:00-05:00', '9930'],
  ['', '0100'],
])('expiring at %j gives the period %s', (expires, period) => {
  expect(translate(edited('2026-12-31T20:51:20-05:00', expires)).header).toContain(`+${period}-`);
});

test.each([
  ['>Actual<', '>Exercise<', /status is Exercise/],
  ['>Public<', '>Restricted<', /scope is Restricted/],
  ['>Alert<', '>Cancel<', /Cancel/],
  ['>Alert<', '>Ack<', /type is Ack/],
  ['EXAMPLE-7', '', /no <identifier>/],
  ['19:50:20-05:00', '19:50:20', /<sent>/],
  ['2026-12-31T19', '2026-02-30T19', /<sent>/],
  ['20:51:20', '19:50:20', /<expires>/],
  ['>CIV<', '>constructor<', /EAS-ORG/],
  ['HMW', 'hmw', /capital letters/],
  [/<eventCode>.*<\/eventCode>/, '', /no SAME event code/],
  ['<expires>', `${pair('eventCode', 'SAME', 'EVI')}<expires>`, /more than one/],
  ['039105', '39105', /not six digits/],
  ['<area>', '<area><areaDesc>First</areaDesc></area><area>', /first area/],
  [/<info>[^]*<\/info>/, '', /no <info>/],
])('changing %s to %j airs nothing', (from, to, reason) => {
  expect(translate(edited(from, to))).toMatchObject({
    header: null,
    text: null,
    reason: expect.stringMatching(reason),
  });
});

test.each([
  ['no EAS-ORG', /<parameter>.*<\/parameter>/, ''],
  ['a second EAS-ORG', '<area>', `${pair('parameter', 'EAS-ORG', 'WXR')}<area>`],
  ['FIPS6 codes', /(?<=<geocode><valueName>)SAME/g, 'FIPS6'],
  ['a second area', '</area>', `</area><area>${pair('geocode', 'SAME', '039053')}</area>`],
  ['a Spanish block first', '<info>', '<info><language>es-US</language></info><info>'],
  ['an Update', '>Alert<', '>Update<'],
])('%s leaves the header as it was', (_name, from, to) => {
  expect(translate(edited(from, to)).header).toBe(HEADER);
});

test('only the first 31 locations air', () => {
  const codes = Array.from({ length: 40 }, (_, n) => `039${String(175 - 2 * n).padStart(3, '0')}`);
  const { header } = translate(
    edited(/<geocode>[^]*<\/geocode>/, codes.map((code) => pair('geocode', 'SAME', code)).join('')),
  );
  expect(header).toContain(`HMW-${codes.slice(0, 31).join('-')}+`);
});

test('a block on EAS is reported, and the header still derived', () => {
  expect(withParameter('BLOCKCHANNEL', 'EAS')).toMatchObject({ header: HEADER, easBlocked: true });
  expect(withParameter('BLOCKCHANNEL', 'CMAS').easBlocked).toBe(false);
});

test('EASText takes the place of the sender, description and instruction', () => {
  expect(withParameter('EASText', ' Go\n\tnow. ').text).toMatch(/PM EST\. Go now\.$/);
});

test('long text is cut to 1800 characters, with the instruction kept', () => {
  const long = translate(edited('Ammonia', 'x'.repeat(3000))).text;
  expect(long).toHaveLength(1800);
  expect(long).toMatch(/x\*\*\* Stay inside\.$/);
  const both = translate(edited(/Ammonia|Stay/g, 'x'.repeat(3000))).text;
  const [description, instruction] = both.match(/x+\*\*\*/g);
  expect(both).toHaveLength(1800);
  expect(Math.abs(description.length - instruction.length)).toBeLessThanOrEqual(1);
});

test.each([
  ['HMW', 'SQW', 'issued a Snow Squall Warning for'],
  ['HMW', 'NWS', 'issued a Spill for'],
  ['HMW', 'EAN', 'issued a National Emergency Message for'],
  ['HMW', 'NPT', 'issued a Nationwide Test of the Emergency Alert System for'],
  ['>CIV<', '>PEP<', 'The United States Government has issued'],
  [/039105|139009/g, '096143', 'for part of Lake Erie (Two counties), from'],
  [/039105|139009/g, '099001', 'for Two counties, from'],
  ['139009', '039999', 'for Meigs County (Two counties), from'],
])('changing %s to %s is read in words', (from, to, words) => {
  expect(translate(edited(from, to)).text).toContain(words);
});
