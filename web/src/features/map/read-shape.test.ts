import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shapeSchema } from '@shared/geography/shape';
import { readCircle, readPlume, readPolygon } from './read-shape';

test('corners read the same from a spreadsheet, with or without the closing one', () => {
  expect(readPolygon('33\t-84\r\n\r\n33.5, −84\r\n33° -83°\r\n33,-84\r\n').value.corners).toEqual([
    [33, -84],
    [33.5, -84],
    [33, -83],
  ]);
});

test('a faulty line is named', () => {
  expect(readPolygon('33,-84\n95,-84\n33,-83').reason).toMatch(/"95,-84" is not a corner/);
  expect(readPolygon('33,-84\n34,-84').reason).toMatch(/This has 2/);
  expect(readPolygon('33,-84').reason).toMatch(/This has 1/);
});

test('a radius is in miles', () => {
  expect(readCircle('33.1, -81.7', '10').value).toEqual({ kind: 'circle', centre: [33.1, -81.7], radiusKm: 16.09344 });
  expect(readCircle('33.1, -81.7', '').reason).toMatch(/radius/);
});

test('a plume needs a wind, which is named for where it comes from', () => {
  const fields = { centre: '33.1, -81.7', ringMiles: '1', windFrom: 'west-southwest', downwindMiles: '2' };
  expect(readPlume(fields).value).toMatchObject({ windFromDegrees: 247.5, downwindKm: 3.218688 });
  expect(readPlume({ ...fields, windFrom: '' }).reason).toMatch(/wind/);
  expect(readPlume({ ...fields, downwindMiles: '0.5' }).reason).toMatch(/more than the radius/);
});

test('any text gives a valid shape or a reason', () => {
  const text = fc.string({ unit: fc.constantFrom('33', '-84', '200', ',', ' ', '\n', '.', 'e') });
  fc.assert(
    fc.property(text, text, (a, b) =>
      [readPolygon(a), readCircle(a, b)].every((read) =>
        read.ok ? shapeSchema.safeParse(read.value).success : read.reason.length > 0,
      ),
    ),
  );
});
