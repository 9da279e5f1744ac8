import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { statusOf } from '@shared/alert/in-force';
import { getFollowUpDraft, listAlertsInForce, listFollowUps } from '@shared/api/alerts';
import { signIn } from '@shared/api/session';
import { verifyLog } from '@server/audit/verify';
import { SQLITE_FILE } from '@server/database/sqlite';
import { poll } from '@server/delivery/feed/testing/station';
import { PASSWORD } from '@server/testing/client';
import { emptyLocation } from '@server/testing/location';
import { startStudio } from '@server/testing/studio';
import kept from './testing/0.1.0.json' with { type: 'json' };

test('follow-ups that were sent with 0.1.0 open whole', async () => {
  const location = await emptyLocation();
  onTestFinished(location.remove);
  const database = readFileSync(join(import.meta.dirname, 'testing/0.1.0.sqlite.gz'));
  writeFileSync(join(location.dataDir, SQLITE_FILE), gunzipSync(database));
  const { stranger, context } = await startStudio({ location, now: kept.now });
  const desk = stranger();
  await desk.call(signIn, { body: { username: kept.username, password: PASSWORD } });
  const nameOf = (text) => Object.keys(kept.ids).find((name) => text.includes(kept.ids[name]));

  const query = { mode: 'live', plan: 'ga' };
  const alerts = await desk.call(listAlertsInForce, { query });
  expect(Object.fromEntries(alerts.map((alert) => [nameOf(alert.id), statusOf(alert).words]))).toEqual({
    'two counties': 'In force in part of its area',
    'update for one': 'Ended by an all clear',
    'all clear of that': 'An all clear',
    'false alert': 'False, and corrected',
    'its repeat': 'False, and corrected',
    'its correction': 'A correction',
    'ended too soon': 'In force',
    'mistaken all clear': 'False, and corrected',
    'still stands': 'A correction',
    'ended under another code': 'Ended by an all clear',
    'all clear under another code': 'An all clear',
    aborted: 'Aborted: part may have aired',
  });

  const links = await desk.call(listFollowUps, { query });
  expect(links).toEqual(expect.arrayContaining(kept.links.filter(({ id, follows }) => id !== follows)));
  const cancels = (await poll(stranger())).filter(({ type }) => type === 'Cancel').map(({ link }) => nameOf(link));
  expect(cancels).toEqual(['false alert', 'its repeat', 'mistaken all clear', 'aborted']);
  const repeat = await desk.call(getFollowUpDraft, {
    params: { id: kept.ids['two counties'] },
    query: { kind: 'repeat' },
  });
  expect(repeat.draft.locations).toEqual(['013121']);
  expect((await verifyLog(context)).intact).toBe(true);
});
