import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlinesSchema } from './outline';

const withRing = (ring) => ({ state: [], counties: { 13001: [[ring]] }, neighbours: [] });
const degrees = fc.double({ min: -190, max: 190, noNaN: true });

test('a ring of positions is read as it is', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(degrees, degrees)), (ring) => {
      expect(outlinesSchema.parse(withRing(ring))).toEqual(withRing(ring));
    }),
  );
});

test.each([[[31]], [[31, -82, 0]], [[31, '-82']], [[31, null]], [[NaN, -82]], [31], [null]])(
  'a ring with the position %j is refused, and its county named',
  (position) => {
    const { error } = outlinesSchema.safeParse(withRing([[31, -82], position]));
    expect(error.issues[0].path).toEqual(['counties', '13001', 0, 0]);
  },
);
