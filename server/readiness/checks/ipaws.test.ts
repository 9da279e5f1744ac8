import { expect, test } from 'vitest';
import { setChannels } from '@shared/api/ipaws';
import { testAccount } from '@shared/api/ipaws-account';
import { giveAccount } from '@server/delivery/ipaws/testing/account';
import { standInForTest } from '@server/delivery/ipaws/testing/for-test';
import { lineAt } from '@server/readiness/testing/lines';
import { AGENCIES } from '@server/testing/client';
import { has } from '@server/testing/programs';
import { startStudio } from '@server/testing/studio';

test.runIf(has('xmlsec1'))('IPAWS has its last good contact, and 30 days’ notice of the certificate', async () => {
  const { join, clock } = await startStudio({ now: '2027-01-12T15:30:00Z' });
  const [desk, standIn] = [await join(AGENCIES.athens), await standInForTest()];
  expect(await lineAt(desk, 'ipaws')).toBeUndefined();
  await giveAccount(desk, standIn, { validity: { until: '2027-02-12' } });
  const at = clock.time.toISOString();
  expect(await lineAt(desk, 'ipaws')).toMatchObject({ level: 'good', at });

  clock.advance(12 * 3600);
  await standIn.close();
  await desk.call(testAccount, { params: { use: 'live' }, body: {} });
  const found = expect.stringMatching(/could not be reached.*expires on 2027-02-12/);
  expect(await lineAt(desk, 'ipaws')).toMatchObject({ level: 'warning', found, at });

  clock.advance(30 * 86_400);
  expect(await lineAt(desk, 'ipaws')).toMatchObject({ level: 'failed', found: expect.stringContaining('expired') });
  await desk.call(setChannels, { body: { phones: false, weatherRadio: false, stationsByIpaws: true } });
  expect((await lineAt(desk, 'ipaws')).level).toBe('warning');
});
