import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeLabels } from './place-labels';

const type = { lineHeight: 10, measure: (text) => text.length * 5 };
const site = (name, more) => ({ key: name, name, x: 0, y: 0, roomWidth: 60, roomHeight: 20, priority: 1, ...more });

test('no name ever overlaps another', () => {
  const place = fc.record({
    name: fc.constantFrom('Lee', 'Jeff Davis', 'Chattahoochee', 'Matanuska-Susitna'),
    x: fc.nat(200),
    y: fc.nat(100),
    priority: fc.nat(2),
  });
  fc.assert(
    fc.property(fc.array(place, { minLength: 20, maxLength: 60 }), (places) => {
      const boxes = placeLabels(
        places.map((each) => site(each.name, each)),
        type,
      ).map(({ x, y, lines }) => {
        const [width, height] = [Math.max(...lines.map(type.measure)), lines.length * 10];
        return { left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
      });
      expect(boxes.length).toBeGreaterThan(0);
      return boxes.every((a) =>
        boxes.every((b) => a === b || a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top),
      );
    }),
  );
});

test('a chosen county wins the place, and is named however small it is', () => {
  const labels = placeLabels([site('Cobb'), site('Rockdale', { priority: 2, roomWidth: 8 })], type);
  expect(labels.map(({ key }) => key)).toEqual(['Rockdale']);
});

test('a name too wide for its county breaks in two, or waits for a closer zoom', () => {
  expect(placeLabels([site('Jeff Davis', { roomWidth: 30 })], type)[0].lines).toEqual(['Jeff', 'Davis']);
  expect(placeLabels([site('Chattahoochee', { roomWidth: 30 })], type)).toEqual([]);
});
