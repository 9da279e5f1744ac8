import { expect, test } from 'vitest';
import { listConsoles, MOST_CONSOLES, pairConsole, unpairConsole } from '@shared/api/consoles';
import { listLog } from '@shared/api/log';
import { getOwnConsole } from '@shared/api/standby';
import { AGENCIES } from '@server/testing/client';
import { pairedConsole } from '@server/testing/console';
import { startStudio } from '@server/testing/studio';

test('a pairing is logged, keeps no credential, and ends at once', async () => {
  const studio = await startStudio();
  const administrator = await studio.join(AGENCIES.gema);
  const office = await pairedConsole(studio, administrator);
  const { body, cookies } = await office.send(getOwnConsole);
  expect(body).toEqual({ name: 'Office', agency: 'GEMA' });
  expect(cookies).toEqual([`${office.cookie}; Max-Age=34560000; Path=/api; HttpOnly; SameSite=Strict`]);
  expect((await administrator.call(listConsoles)).consoles).toMatchObject([{ name: 'Office', standingBy: false }]);
  const stored = await studio.context.db.selectFrom('consoles').selectAll().execute();
  expect(JSON.stringify(stored)).not.toContain(office.cookie.split('=')[1]);

  await administrator.call(unpairConsole, { params: office });
  expect(await office.send(getOwnConsole)).toMatchObject({ status: 401, body: { code: 'unpaired' } });
  const { rows } = await administrator.call(listLog, { query: { mode: 'live', subjectId: office.id } });
  expect(rows.map(({ summary }) => summary)).toEqual([
    'Unpaired the console “Office”',
    'Paired the console “Office” at 127.0.0.1',
  ]);
});

test('a browser is paired once, under a name of its own, and up to a limit', async () => {
  const studio = await startStudio();
  const administrator = await studio.join(AGENCIES.gema);
  const office = await pairedConsole(studio, administrator);
  const refusal = async (name, cookie = administrator.cookie) =>
    (await administrator.send(pairConsole, { body: { name } }, { cookie })).body.message;

  expect(await refusal('Other', `${administrator.cookie}; ${office.cookie}`)).toContain('already the console “Office”');
  expect(await refusal(' office ')).toContain('named “office” already');
  expect(await refusal(' ')).toContain('Give it a name');
  expect(await refusal('a\0b')).toContain('control character');
  for (let count = 1; count < MOST_CONSOLES; count++) await pairedConsole(studio, administrator, `Room ${count}`);
  expect(await refusal('One more')).toContain(`can pair ${MOST_CONSOLES}`);
});
