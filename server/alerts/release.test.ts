import { expect, test } from 'vitest';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

test('a release is stamped by the server', async () => {
  const studio = await startStudio();
  const athens = await studio.join(AGENCIES.athens);
  await studio.join(AGENCIES.gbi);
  const { body } = await athens.release(athens.draft({ issuedAt: '2020-01-01T00:00:00Z' }));
  expect(body.headers).toEqual(['ZCZC-CIV-CEM-039009+0100-0121530-ATHECOEM-']);
});
