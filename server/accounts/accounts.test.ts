import { URI } from 'otpauth';
import { describe, expect, test } from 'vitest';
import { approveAtDesk, askApproval } from '@shared/api/approvals';
import { listLog } from '@shared/api/log';
import { addAgency, addPerson, changeAgency, changePerson, listAgencies, resetSignIn } from '@shared/api/people';
import {
  beginTotp,
  changePassword,
  chooseMode,
  confirmTotp,
  getSession,
  setUp,
  signIn,
  signOut,
} from '@shared/api/session';
import { AGENCIES, nextCode, PASSWORD } from '@server/testing/client';
import { runCommand } from '@server/testing/process';
import { startStudio } from '@server/testing/studio';

const ACCOUNT = { name: 'Test Director', username: 'director', password: PASSWORD };
const OTHER_PASSWORD = 'another long test passphrase';

const trySignIn = (studio, { person }, changes = {}) =>
  studio.stranger().send(signIn, { body: { username: person.username, password: PASSWORD, ...changes } });
const sessionOf = async (client) => (await client.call(getSession)).session;

async function withColleague(choices) {
  const studio = await startStudio();
  const host = await studio.join(AGENCIES.athens);
  return { studio, host, colleague: await studio.join(AGENCIES.athens, choices) };
}

async function enrol(desk) {
  const { uri, recoveryCodes } = await desk.call(beginTotp, { body: { currentPassword: PASSWORD } });
  const totp = URI.parse(uri);
  const firstCode = totp.generate();
  await desk.call(confirmTotp, { body: { code: firstCode } });
  return { totp, recoveryCodes, firstCode };
}

describe('set-up', () => {
  test('needs the token, and works once', async () => {
    const { stranger, token } = await startStudio();
    const attempt = (changes) =>
      stranger().send(setUp, { body: { token, agency: AGENCIES.athens, account: ACCOUNT, ...changes } });
    expect((await attempt({ token: '' })).status).toBe(403);
    const racers = await Promise.all(['one', 'two'].map((username) => attempt({ account: { ...ACCOUNT, username } })));
    expect(racers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await stranger().call(getSession)).toEqual({ needsSetUp: false });
  });

  test('names a short password or a county outside the plan, and can be tried again', async () => {
    const { stranger, token } = await startStudio();
    const attempt = (agency, account) => stranger().send(setUp, { body: { token, agency, account } });
    expect((await attempt(AGENCIES.athens, { ...ACCOUNT, password: '14 characters.' })).body.message).toContain(
      '15 char',
    );
    expect((await attempt({ ...AGENCIES.athens, county: '39049' }, ACCOUNT)).body.message).toContain('county');
    expect((await attempt(AGENCIES.athens, ACCOUNT)).status).toBe(200);
  });
});

describe('signing in', () => {
  test('sets a cookie that scripts and other sites cannot use, until signing out', async () => {
    const { studio, host } = await withColleague();
    expect((await trySignIn(studio, host)).cookies[0]).toMatch(/HttpOnly; SameSite=Strict/);
    const { cookie } = host;
    await host.call(signOut);
    expect(await sessionOf(Object.assign(studio.stranger(), { cookie }))).toBeUndefined();
  });

  test('slows down after five wrong tries, even if they come at once, and logs them', async () => {
    const { studio, host, colleague } = await withColleague();
    const tries = await Promise.all(
      Array.from({ length: 8 }, () => trySignIn(studio, colleague, { password: 'wrong' })),
    );
    expect(tries.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
    expect((await trySignIn(studio, colleague)).body.message).toContain('Wait 5 seconds');
    expect((await trySignIn(studio, host)).status).toBe(200);
    studio.clock.advance(5);
    expect((await trySignIn(studio, colleague)).status).toBe(200);
    expect((await host.call(listLog, { query: { mode: 'live', kind: 'sign-in-failed' } })).rows).toHaveLength(5);
  });

  test('answers an unknown name as it does a wrong password, and does not log the name', async () => {
    const { studio, host } = await withColleague();
    const unknown = await trySignIn(studio, host, { username: 'a mistyped secret' });
    expect(unknown.body).toEqual((await trySignIn(studio, host, { password: 'wrong' })).body);
    expect(JSON.stringify(await host.call(listLog, { query: { mode: 'live' } }))).not.toContain('mistyped');
  });

  test('a new password ends the other sign-ins', async () => {
    const { studio, host } = await withColleague();
    const elsewhere = studio.stranger();
    await elsewhere.call(signIn, { body: { username: host.person.username, password: PASSWORD } });
    await host.call(changePassword, { body: { currentPassword: PASSWORD, newPassword: OTHER_PASSWORD } });
    expect(await sessionOf(elsewhere)).toBeUndefined();
    expect(await sessionOf(host)).toBeDefined();
    expect((await trySignIn(studio, host)).status).toBe(401);
  });
});

describe('an authenticator', () => {
  test('is asked for at sign-in, and each recovery code works once', async () => {
    const { studio, colleague } = await withColleague();
    const { totp, recoveryCodes } = await enrol(colleague);
    expect(await sessionOf(colleague)).toMatchObject({ mode: 'live', person: { hasTotp: true } });

    expect(await trySignIn(studio, colleague)).toMatchObject({ cookies: [], body: { code: 'code-needed' } });
    expect((await trySignIn(studio, colleague, { code: totp.generate({ timestamp: 0 }) })).status).toBe(401);
    expect((await trySignIn(studio, colleague, { code: nextCode(totp) })).status).toBe(200);
    expect((await trySignIn(studio, colleague, { code: recoveryCodes[0] })).status).toBe(200);
    expect((await trySignIn(studio, colleague, { code: recoveryCodes[0] })).status).toBe(401);
  });

  test('takes each code once, even on two servers at the same moment', async () => {
    const { studio, host, colleague } = await withColleague();
    const { totp, firstCode } = await enrol(colleague);
    const other = await startStudio({ location: studio.location });
    expect(await trySignIn(other, colleague, { code: firstCode })).toMatchObject({
      cookies: [],
      body: { code: 'used-code', message: expect.stringContaining('within 30 seconds') },
    });

    const code = nextCode(totp);
    // Two SQLite connections in one process would block each other.
    const servers = [studio, studio.context.dialect === 'postgres' ? other : studio];
    const tries = await Promise.all(servers.map((server) => trySignIn(server, colleague, { code })));
    expect(tries.map(({ status }) => status).sort()).toEqual([200, 401]);
    expect((await trySignIn(other, colleague, { code: code.replace(/^.../, '$& ') })).body.code).toBe('used-code');
    expect((await host.call(listLog, { query: { mode: 'live', search: 'already used' } })).rows).toHaveLength(3);
    expect(
      await studio.context.db.selectFrom('session').select('id').where('userId', '=', colleague.person.id).execute(),
    ).toHaveLength(2);
  });

  test('an approver who keeps trying her used code at a desk is let in by the next, with no wait', async () => {
    const { host, colleague } = await withColleague();
    const { totp, firstCode } = await enrol(colleague);
    const { draft, voiceId } = await host.order(host.draft());
    const params = await host.call(askApproval, { body: { draft, voiceId } });
    const approve = async (code) =>
      (
        await host.send(approveAtDesk, {
          params,
          body: { username: colleague.person.username, password: PASSWORD, code },
        })
      ).body;
    for (let count = 0; count < 6; count++) expect((await approve(firstCode)).code).toBe('used-code');
    expect((await approve(nextCode(totp))).status).toBe('approved');
  });

  test('says so when wrong codes have locked it', async () => {
    const { studio, colleague } = await withColleague();
    const { totp } = await enrol(colleague);
    for (let count = 0; count < 10; count++) {
      expect((await trySignIn(studio, colleague, { code: totp.generate({ timestamp: 0 }) })).body.code).toBe(
        'wrong-code',
      );
      studio.clock.advance(120);
    }
    expect((await trySignIn(studio, colleague, { code: nextCode(totp) })).body.message).toContain('15 minutes');
  });

  test('when the agency requires one, nobody without it can do anything else', async () => {
    const { host, colleague } = await withColleague();
    await host.call(changeAgency, { params: host.agency, body: { name: host.agency.name, requireTotp: true } });
    expect((await colleague.release(colleague.draft())).status).toBe(403);
    await enrol(colleague);
    expect((await colleague.release(colleague.draft())).status).toBe(200);
  });

  test('is removed by a reset', async () => {
    const { studio, host, colleague } = await withColleague();
    await enrol(colleague);
    await host.call(resetSignIn, { params: colleague.person, body: { password: OTHER_PASSWORD } });
    expect(await sessionOf(colleague)).toBeUndefined();
    expect((await trySignIn(studio, colleague, { password: OTHER_PASSWORD })).status).toBe(200);
  });

  test('is removed by recovery from the command line, which is logged', async () => {
    const { studio, host, colleague } = await withColleague();
    await enrol(host);
    const { stdout } = await runCommand(['recover', host.person.username], studio);
    expect((await trySignIn(studio, host, { password: stdout.trim().split(/\s/).at(-1) })).status).toBe(200);
    expect((await colleague.call(listLog, { query: { mode: 'live', search: 'command line' } })).rows).toHaveLength(1);
  });
});

describe('administration', () => {
  test('disabling takes effect at once', async () => {
    const { studio, host, colleague } = await withColleague();
    const { id, name, roles } = colleague.person;
    await host.call(changePerson, { params: { id }, body: { name, roles, disabled: true } });
    expect((await colleague.release(colleague.draft())).status).toBe(401);
    expect((await trySignIn(studio, colleague)).body.code).toBe('disabled');
  });

  test('a user name is free again after a crash halfway through adding it, but not once it is added', async () => {
    const { studio, host } = await withColleague();
    await studio.context.identity.createUser(ACCOUNT.username, OTHER_PASSWORD);
    const add = () => host.send(addPerson, { params: host.agency, body: { ...ACCOUNT, roles: ['originator'] } });
    // better-auth stamps its users by the real clock.
    studio.clock.time = new Date();
    expect((await add()).body.message, 'while it may still be under way').toContain('taken');
    studio.clock.advance(60);
    expect([(await add()).status, (await add()).status]).toEqual([200, 409]);
    expect((await trySignIn(studio, { person: ACCOUNT }, { password: OTHER_PASSWORD })).status).toBe(401);
    expect((await trySignIn(studio, { person: ACCOUNT })).status).toBe(200);
  });

  test('an administrator cannot lock herself out', async () => {
    const { host } = await withColleague();
    const body = { name: 'Test', roles: ['originator'], disabled: false };
    expect((await host.send(changePerson, { params: host.person, body })).status).toBe(422);
  });

  test('a trainee cannot choose Live', async () => {
    const { colleague } = await withColleague({ roles: ['trainee'], mode: null });
    expect((await colleague.send(chooseMode, { body: { mode: 'live' } })).status).toBe(403);
  });

  test("a guest agency's administrator reaches only her own, and cannot raise its authority", async () => {
    const studio = await startStudio();
    const gema = await studio.join(AGENCIES.gema);
    const fulton = await studio.join(AGENCIES.fulton, { roles: ['administrator'], mode: null });
    const status = async (operation, params, body) => (await fulton.send(operation, { params, body })).status;

    expect((await fulton.call(listAgencies)).map(({ name }) => name)).toEqual(['Fulton County EMA']);
    expect(await status(addAgency, {}, AGENCIES.gbi)).toBe(403);
    expect(await status(changeAgency, fulton.agency, { name: 'X', requireTotp: false, authority: 'gema' })).toBe(400);
    expect(await status(changeAgency, gema.agency, { name: 'X', requireTotp: false })).toBe(404);
    expect(await status(addPerson, gema.agency, { ...ACCOUNT, roles: ['originator'] })).toBe(404);
    expect(await status(resetSignIn, gema.person, { password: OTHER_PASSWORD })).toBe(404);
  });
});
