import { expect, test } from 'vitest';
import { importCap } from './import-cap';
import { edited, pair, read, SAMPLE } from './testing/samples';

const imported = (alert) => importCap(alert, new Date('2026-12-31T12:00:00Z'));

test('a draft takes what it can hold, and all the rest is listed', () => {
  const { fields, cautions, leftOut } = imported(read(SAMPLE).alert).value;
  expect(fields).toEqual({
    event: 'HMW',
    locations: ['039105', '139009'],
    durationMinutes: 90,
    message: expect.stringMatching(/^Ammonia[^]*Café\.\n\nStay inside\.$/),
    shapes: [{ kind: 'circle', centre: [39.33, -82.1], radiusKm: 8 }],
  });
  expect(cautions).toEqual([]);
  expect(leftOut.map(({ name }) => name).join()).toBe(
    'identifier,sender,sent,status,msgType,scope,category,event,urgency,severity,certainty,expires,senderName,parameter EAS-ORG,areaDesc',
  );
});

test('linked audio is listed, as text', () => {
  const { leftOut } = imported(
    edited('<area>', '<resource><uri>https://example.org/a.mp3</uri></resource><area>'),
  ).value;
  expect(leftOut).toContainEqual({ name: 'resource', value: 'https://example.org/a.mp3' });
});

test('a Spanish block gives the Spanish text', () => {
  const spanish = '</info><info><language>es-US</language><description>Quédese adentro.</description></info>';
  expect(imported(edited('</info>', spanish)).value.fields.spanishMessage).toBe('Quédese adentro.');
});

test.each([
  ['>Actual<', '>Exercise<', /did not mean it for the air/],
  ['<area>', `${pair('parameter', 'BLOCKCHANNEL', 'EAS')}<area>`, /blocked it from EAS/],
  ['</area>', '</area><area><areaDesc>More</areaDesc></area>', /several areas/],
  [/2026-12-31/g, '2026-12-30', /has expired/],
  ['039105', 'Meigs', /could not be read/],
  ['HMW', 'H'.repeat(100), /no SAME event code/],
  ['20:51:20', '10:00:00', /no valid period/],
  ['<circle>', '<polygon>32,-84 33,-83 32,-83 33,-84 32,-84</polygon><circle>', /crosses itself at 32.5000, -83.5000/],
  ['39.33,-82.1 8', '39.33,-82.1', /circle was left out/],
])('changing %s to %j brings a caution', (from, to, caution) => {
  expect(imported(edited(from, to)).value.cautions).toEqual([expect.stringMatching(caution)]);
});

test('an alert is refused for too much text, but not for embedded audio', () => {
  expect(imported(edited('<circle>', `<polygon>${'1,1 '.repeat(130_000)}</polygon><circle>`)).reason).toMatch(
    /over 500,000 characters/,
  );
  const audio = `<resource><derefUri>${'QUJD'.repeat(900_000)}</derefUri></resource><area>`;
  expect(imported(edited('<area>', audio)).value.fields.event).toBe('HMW');
});

test('a Cancel makes no draft', () => {
  expect(imported(edited('>Alert<', '>Cancel<')).reason).toMatch(/write a new one/);
});

test.each([
  ['Stay inside.', 'Stay inside.'],
  ['Gas is leaking. STAY  INSIDE', 'Gas is leaking. STAY  INSIDE'],
  ['Do not stay inside.', 'Do not stay inside.\n\nStay inside.'],
])('an instruction that "%s" already gives is not said twice', (description, message) => {
  const alert = edited(/(?<=<description>)[^<]+/, description);
  expect(importCap(alert, new Date(0)).value.fields.message).toBe(message);
});
