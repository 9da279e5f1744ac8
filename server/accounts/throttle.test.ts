import { URI } from 'otpauth';
import { expect, onTestFinished, test, vi } from 'vitest';
import { approveAtDesk, askApproval } from '@shared/api/approvals';
import { listLog } from '@shared/api/log';
import { resetSignIn } from '@shared/api/people';
import { beginTotp, confirmTotp, signIn } from '@shared/api/session';
import { AGENCIES, nextCode, PASSWORD } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

const HOUR_MS = 3_600_000;

/** The cookie that a browser still has after signing out. */
const browserOf = ({ cookie }) => cookie.split('; ').find((pair) => pair.startsWith('eas-studio.browser='));

async function twoPeople(options) {
  const studio = await startStudio(options);
  const [host, officer] = [await studio.join(AGENCIES.athens), await studio.join(AGENCIES.athens)];
  const attempt = (headers = {}, changes = {}, browser = studio.stranger()) =>
    browser.send(signIn, { body: { username: officer.person.username, password: PASSWORD, ...changes } }, headers);
  const guess = async (headers) => {
    for (let count = 0; count < 5; count++) await attempt(headers, { password: 'wrong' });
  };
  /** Calls that are refused before any password is hashed, until the address is over its limit. */
  const flood = async (headers) => {
    for (let count = 0; count < 200; count++) if ((await attempt(headers, { password: '' })).status === 429) return;
    throw new Error('The limit was never reached.');
  };
  return { studio, host, officer, attempt, guess, flood, own: { cookie: browserOf(officer) } };
}

function setSystemClockBack(ms) {
  const now = Date.now;
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => now() - ms);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test("a stranger's guesses keep out strangers, and not a browser that she has signed in at", async () => {
  const { host, officer, attempt, guess, own } = await twoPeople();
  await guess();
  expect((await attempt(own)).status).toBe(200);
  const madeUp = `eas-studio.browser=${officer.person.id}.${'a'.repeat(32)}`;
  for (const cookie of ['', madeUp, browserOf(host)]) expect((await attempt({ cookie })).status, cookie).toBe(429);
});

test('a known browser is throttled by its own guesses, until a reset forgets it', async () => {
  const { host, officer, attempt, guess, own } = await twoPeople();
  await guess(own);
  expect((await attempt(own)).status).toBe(429);
  expect((await attempt()).status).toBe(200);

  await host.call(resetSignIn, { params: officer.person, body: { password: PASSWORD } });
  await guess();
  expect((await attempt(own)).status).toBe(429);
});

test('a shared workstation stays known to both who use it', async () => {
  const { studio, host, attempt, guess, own } = await twoPeople();
  const workstation = studio.stranger();
  await attempt(own, { username: host.person.username }, workstation);
  await guess();
  expect((await attempt({ cookie: browserOf(workstation) })).status).toBe(200);
});

test("a stranger's guesses do not stop her approving at a colleague's desk", async () => {
  const { host, officer, guess } = await twoPeople();
  const { draft, voiceId } = await host.order(host.draft());
  const approval = await host.call(askApproval, { body: { draft, voiceId } });
  await guess();
  const body = { username: officer.person.username, password: PASSWORD };
  expect(await host.call(approveAtDesk, { params: approval, body })).toMatchObject({ status: 'approved' });
});

test("a flood from her own address leaves a known browser's calls alone, whatever address it claims", async () => {
  const { attempt, flood, own } = await twoPeople();
  await flood();
  expect((await attempt({ 'x-forwarded-for': '192.0.2.7' })).status).toBe(429);
  expect((await attempt(own)).status).toBe(200);
});

test('behind a named proxy, limits and the log go by the address that the proxy gives', async () => {
  const { host, attempt, flood } = await twoPeople({ proxies: ['127.0.0.1'] });
  await flood({ 'x-forwarded-for': '192.0.2.7:4000' });
  expect((await attempt({ 'x-forwarded-for': '192.0.2.9, 192.0.2.7:4001' })).status).toBe(429);
  expect((await attempt({ 'x-forwarded-for': '192.0.2.8' })).status).toBe(200);
  const { rows } = await host.call(listLog, { query: { mode: 'live', kind: 'signed-in' } });
  expect(rows[0].summary).toMatch(/from 192\.0\.2\.8$/);
});

test('a clock that is set back adds nothing to a wait for a password', async () => {
  const { studio, attempt, guess } = await twoPeople();
  await guess();
  studio.clock.advance(-3600);
  expect((await attempt()).status).toBe(200);
});

test('a clock that is set back adds nothing to the minute of a rate limit', async () => {
  const { attempt, flood } = await twoPeople();
  await flood();
  setSystemClockBack(HOUR_MS);
  const later = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 60_000);
  onTestFinished(() => later.mockRestore());
  expect((await attempt()).status).toBe(200);
});

test('the right password earns no second wait before its code, and forgives no wrong try', async () => {
  const { studio, officer, attempt, guess } = await twoPeople();
  const totp = URI.parse((await officer.call(beginTotp, { body: { currentPassword: PASSWORD } })).uri);
  await officer.call(confirmTotp, { body: { code: totp.generate() } });
  await guess();
  studio.clock.advance(5);
  expect((await attempt()).body.code).toBe('code-needed');
  expect((await attempt({}, { code: 'wrong' })).body.code).toBe('wrong-code');
  expect((await attempt()).body.message).toContain('Wait 10 seconds');
  studio.clock.advance(10);
  expect((await attempt()).body.code).toBe('code-needed');
  expect((await attempt({}, { code: nextCode(totp) })).status).toBe(200);
});

test('a lock on codes that is from before the clock was set back is cut to its usual length', async () => {
  const { studio, officer, attempt } = await twoPeople();
  const totp = URI.parse((await officer.call(beginTotp, { body: { currentPassword: PASSWORD } })).uri);
  await officer.call(confirmTotp, { body: { code: totp.generate() } });
  const { db } = studio.context;
  await db
    .updateTable('twoFactor')
    .set({ lockedUntil: new Date(Date.now() + 2 * HOUR_MS).toISOString() })
    .execute();
  expect((await attempt({}, { code: nextCode(totp) })).body.code).toBe('codes-locked');
  const { lockedUntil } = await db.selectFrom('twoFactor').select('lockedUntil').executeTakeFirst();
  expect(new Date(lockedUntil).getTime() - Date.now()).toBeLessThanOrEqual(HOUR_MS / 4);
});
