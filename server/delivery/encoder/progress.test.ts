import { expect, test } from 'vitest';
import { LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { getAlert } from '@shared/api/alerts';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { settleOverdue } from './progress';

test.each([
  { events: [], seconds: LAPSE_SECONDS + 1, status: 'lapsed' },
  { events: ['started'], seconds: LAPSE_SECONDS + 1, status: 'on-air' },
  { events: ['started'], seconds: 120, status: 'unknown' },
])('with the clock set back, an alert is $status after $seconds s as ever', async ({ events, seconds, status }) => {
  const { join, clock, context } = await startStudio();
  const desk = await join(AGENCIES.gema);
  const { body: alert } = await desk.release(desk.draft({ message: 'Stay inside.' }));
  for (const type of events) await desk.report(alert, { type });
  for (const step of [-3600, seconds]) {
    clock.advance(step);
    await settleOverdue(context, () => []);
  }
  expect((await desk.call(getAlert, { params: alert })).state.status).toBe(status);
});
