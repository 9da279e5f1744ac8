import { expect, test } from 'vitest';
import { fileOf } from '@shared/plans/plan';
import { bundled, planFrom } from '@shared/plans/testing/plans';
import { mayAsk } from './answer';

test('an agency that may direct one code cannot ask for a code that only another may direct', () => {
  const file = structuredClone(fileOf(bundled('ga')));
  file.authorities.find(({ id }) => id === 'broadcaster').grants = [
    { may: 'send-if-directed', events: ['CEM'], by: ['gema'], section: '1' },
    { may: 'send-if-directed', events: ['CAE'], by: ['gbi'], section: '2' },
  ];
  const plan = planFrom(file);
  const mayDirect = (authority, event) =>
    mayAsk(plan, { plan: 'ga', authority }, { plan: 'ga', authority: 'broadcaster' }, event);
  expect(mayDirect('gbi', 'CAE')).toBe(true);
  expect(mayDirect('gbi', 'CEM')).toBe(false);
});
