import { readFile } from 'node:fs/promises';
import { join as joinPath } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { getReach } from '@shared/api/ipaws';
import { getIpawsSettings, removeAccount, setAccount, setPermissions, testAccount } from '@shared/api/ipaws-account';
import { exportLog } from '@shared/api/log';
import { getProficiency, sendProficiency } from '@shared/api/proficiency';
import { PROFICIENCY_TEXT } from '@shared/ipaws/proficiency';
import { writeBackup } from '@server/backup/write-backup';
import { SECRET_FILE } from '@server/ipaws-account/seal';
import { AGENCIES } from '@server/testing/client';
import { runCommand } from '@server/testing/process';
import { has } from '@server/testing/programs';
import { freshLocation, startStudio } from '@server/testing/studio';
import { accountAt, COGS, giveAccount } from './testing/account';
import { FOR_PHONES, standInForTest, studioWithAccount } from './testing/for-test';
import { keyFor } from './testing/keys';

const LIVE = { params: { use: 'live' } };
const LAB = { params: { use: 'lab' } };
const permissionsOf = async (desk) => (await desk.call(getReach)).account.permissions;

describe.runIf(has('xmlsec1'))('an account', () => {
  test('its key is in no answer, log or backup, and must be loaded again after a restore elsewhere', async () => {
    const { desk, ipaws, context, location } = await studioWithAccount();
    const file = joinPath(location.dataDir, 'backup.sqlite');
    await writeBackup(context, file);
    const seen = [
      JSON.stringify(await desk.call(getIpawsSettings)),
      await desk.call(exportLog, { query: { mode: 'live' } }),
      await readFile(file, 'latin1'),
    ].join();
    expect(seen).toContain('IPAWSOPEN200123');
    expect(seen).not.toContain((await keyFor(COGS.live)).key.split('\n')[12].trim());
    expect(seen).not.toContain(await readFile(joinPath(location.dataDir, SECRET_FILE), 'utf8'));

    const elsewhere = await freshLocation();
    const { code, stderr } = await runCommand(['restore', file], { location: elsewhere });
    expect([code, stderr]).toEqual([0, expect.stringContaining('live account: The IPAWS key must be loaded again')]);
    const there = (await startStudio({ location: elsewhere })).stranger();
    there.cookie = desk.cookie;
    expect((await there.call(getIpawsSettings)).live.fault).toContain('must be loaded again');
    await there.call(setAccount, { ...LIVE, body: await accountAt(ipaws) });
    expect((await there.call(getReach)).account.fault).toBeUndefined();
  });

  test('the secret may come from the environment, and must be long', async () => {
    const { desk, ipaws } = await studioWithAccount();
    vi.stubEnv('IPAWS_SECRET', 'short');
    const body = await accountAt(ipaws);
    expect((await desk.send(setAccount, { ...LIVE, body })).body.message).toContain('32 characters');
    vi.stubEnv('IPAWS_SECRET', 'a secret that two servers are both given');
    expect((await desk.call(getReach)).account.fault).toContain('loaded again');
    await desk.call(setAccount, { ...LIVE, body });
    expect((await desk.call(testAccount, { ...LIVE, body: {} })).failure).toBeUndefined();
  });

  test('a bad entry is named, and leaves the account as it was', async () => {
    const { desk, ipaws } = await studioWithAccount();
    const [before, good] = [await desk.call(getIpawsSettings), await accountAt(ipaws)];
    const cases = [
      [{ address: 'http://127.0.0.1/IPAWS' }, 'https address'],
      [{ cog: 200124 }, 'for another COG'],
      [{ cog: 200124, key: undefined }, 'for another COG'],
      [{ authority: 'not a certificate', key: undefined }, 'PEM'],
      [await accountAt(ipaws, COGS.lab), 'begins with 3'],
    ];
    for (const [changes, words] of cases) {
      expect((await desk.send(setAccount, { ...LIVE, body: { ...good, ...changes } })).body.message).toContain(words);
    }
    expect(await desk.call(getIpawsSettings)).toEqual(before);
    await desk.call(removeAccount, LIVE);
    expect((await desk.call(getReach)).account).toBeUndefined();
  });

  test('permissions come from the profile, or by hand where that is not understood, and are enforced', async () => {
    const { desk, ipaws } = await studioWithAccount();
    const tryIt = (body = {}) => desk.call(testAccount, { ...LIVE, body });
    const understood = [
      ['eventCodes', [['CMAS', 'EVI']]],
      ['geoCodes', [['CMAS', '039009']]],
    ];
    ipaws.profile = understood;
    await tryIt();
    const profiled = { phones: { events: ['EVI'], locations: ['039009'] } };
    expect(await permissionsOf(desk)).toEqual(profiled);
    expect((await desk.release(desk.draft(FOR_PHONES))).body.message).toMatch(/may not send .*\(CEM\) to phones/);

    ipaws.profile = [['eventCodes', [['What', 'ever']]]];
    expect((await tryIt()).notice).toContain('by hand');
    expect(await permissionsOf(desk)).toEqual(profiled);
    const byHand = { phones: { events: ['CEM'], locations: 'all' } };
    await desk.call(setPermissions, { body: byHand });
    ipaws.profile = understood;
    await tryIt();
    expect(await permissionsOf(desk)).toEqual(byHand);
    await tryIt({ overHand: true });
    expect(await permissionsOf(desk)).toEqual(profiled);
    expect(ipaws.tries).toEqual([]);
  });

  test('the lab account posts the proficiency message and nothing else, and the live one never does', async () => {
    const { desk, ipaws, join, context } = await studioWithAccount();
    const send = (channel, from = desk) => from.send(sendProficiency, { body: { channel } });
    expect((await send('phones')).body.message).toContain('no lab IPAWS account');
    const lab = await standInForTest({ now: context.now });
    const asLab = async (at, cog) => (await desk.send(setAccount, { ...LAB, body: await accountAt(at, cog) })).body;
    expect((await asLab(lab, COGS.live)).message).toContain('kept apart');
    expect((await asLab(ipaws, COGS.lab)).message).toContain('live account’s address');
    await giveAccount(desk, lab, { use: 'lab' });

    expect((await send('phones', await join(AGENCIES.athens, { mode: 'practice' }))).status).toBe(409);
    lab.next({ CMAS: 615 });
    expect((await send('phones')).body.status).toBe('refused');
    expect((await desk.call(getProficiency)).acceptedAt).toBeUndefined();
    expect((await send('eas')).body.status).toBe('accepted');
    expect((await desk.call(getProficiency)).acceptedAt).toBe(context.now().toISOString());

    await desk.call(removeAccount, LIVE);
    expect((await desk.release(desk.draft(FOR_PHONES))).body.deliveries).toMatchObject([{}, { route: 'hand' }]);
    expect(lab.tries).toMatchObject([
      { cog: COGS.lab, status: 'Actual', channels: ['CMAS'], phoneText: PROFICIENCY_TEXT },
      { cog: COGS.lab, status: 'Actual', channels: ['EAS'], xml: expect.stringContaining(PROFICIENCY_TEXT) },
    ]);
    expect(ipaws.tries).toEqual([]);
  });
});
