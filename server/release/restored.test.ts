import { join } from 'node:path';
import { expect, test } from 'vitest';
import { getAlert, listUnsettledAlerts, releaseAlert, reportAlertEvent } from '@shared/api/alerts';
import { listLog } from '@shared/api/log';
import { verifyLog } from '@server/audit/verify';
import { restoreBackup } from '@server/backup/restore-backup';
import { writeBackup } from '@server/backup/write-backup';
import { settled, studioWithAccount } from '@server/delivery/ipaws/testing/for-test';
import { phoneOrderMaker } from '@server/delivery/ipaws/testing/phone-orders';
import { AGENCIES } from '@server/testing/client';
import { orderMaker } from '@server/testing/orders';
import { has } from '@server/testing/programs';
import { freshLocation, startStudio } from '@server/testing/studio';

/** The desk, at a studio restored from a backup of this moment. */
async function restored({ context, location: { dataDir } }, { cookie }) {
  const [file, location] = [join(dataDir, 'backup.sqlite'), await freshLocation()];
  await writeBackup(context, file);
  await restoreBackup(file, location);
  const studio = await startStudio({ location });
  expect((await verifyLog(studio.context)).intact).toBe(true);
  return Object.assign(studio.stranger(), { cookie });
}

test('what a backup caught going out is unknown, owes no EOM, and takes its page’s late report', async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.gema);
  const nextOrder = await orderMaker(desk);
  const release = () => desk.call(releaseAlert, { body: nextOrder() });
  const finished = { type: 'finished', proof: { kind: 'heard-back' } };
  const [whole, playing, waiting] = [await release(), await release(), await release()];
  await desk.report(whole, { type: 'started' });
  await desk.report(whole, finished);
  await desk.report(playing, { type: 'started' });

  const later = await restored(studio, desk);
  const stateOf = async ({ id }) => (await later.call(getAlert, { params: { id } })).state;
  expect((await stateOf(whole)).status).toBe('sent');
  for (const alert of [playing, waiting]) expect(await stateOf(alert)).toEqual({ status: 'unknown', eomOwed: false });
  expect(await later.call(listUnsettledAlerts)).toEqual([]);
  const { rows } = await later.call(listLog, { query: { mode: 'live', kind: 'alert-outcome' } });
  expect(JSON.stringify(rows[0])).toContain('Restored from a backup made while it was going out. Outcome unknown');

  await later.call(reportAlertEvent, { params: { id: playing.id }, body: finished });
  expect((await stateOf(playing)).status).toBe('sent');
});

test.runIf(has('xmlsec1'))('a message that a backup caught on its way to IPAWS is not posted again', async () => {
  const studio = await studioWithAccount(AGENCIES.gema);
  const { desk, ipaws } = studio;
  ipaws.next('hang');
  const alert = await desk.call(releaseAlert, { body: await phoneOrderMaker(desk)() });

  const { phones } = await settled(await restored(studio, desk), alert);
  expect(phones).toMatchObject({ status: 'unknown', reason: 'Its answer is not in the backup.' });
  expect(ipaws.tries.length).toBeLessThanOrEqual(1);
});
