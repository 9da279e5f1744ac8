import { expect, test } from 'vitest';
import { dayIn, daysFilter } from './days';

test('a day runs from midnight to midnight in the zone given, across a change of the clocks too', () => {
  const day = dayIn('2027-03-14');
  expect(daysFilter(day, day, 'America/Anchorage')).toEqual({
    from: '2027-03-14T09:00:00Z',
    until: '2027-03-15T08:00:00Z',
  });
});

test.each(['', '20271-03-14', '9999-12-31'])('a date field that holds "%s" filters nothing', (field) => {
  expect(daysFilter(dayIn(field), dayIn(field), 'America/New_York')).toEqual({ from: undefined, until: undefined });
});
