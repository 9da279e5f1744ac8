import { expect, test } from 'vitest';
import { signIn, signOut } from '@shared/api/session';
import { getHealth } from '@shared/api/system';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

test.each([
  ['127.0.0.1:8520', 200],
  ['localhost:8520', 200],
  ['[::1]:8520', 200],
  ['studio.example', 200],
  ['other.example', 403],
  ['127.0.0.1.other.example', 403],
  ['studio.example:444', 403],
])('the Host %s gets %i', async (host, status) => {
  const { stranger } = await startStudio({ origin: new URL('https://studio.example') });
  expect((await stranger().send(getHealth, {}, { host })).status).toBe(status);
});

test('a request that another site started is refused, even with the cookie', async () => {
  const athens = await (await startStudio()).join(AGENCIES.athens);
  const from = async (headers) => (await athens.send(signOut, {}, { host: 'localhost:8520', ...headers })).status;
  expect(await from({ origin: 'https://other.example' })).toBe(403);
  expect(await from({ origin: 'http://localhost:9000' })).toBe(403);
  expect(await from({ origin: 'null' })).toBe(403);
  expect(await from({ 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await from({ origin: 'http://localhost:8520', 'sec-fetch-site': 'same-origin' })).toBe(200);
});

test('a body that a plain form could send is refused', async () => {
  const { stranger } = await startStudio();
  expect((await stranger().send(signIn, { body: {} }, { 'content-type': 'text/plain' })).status).toBe(415);
});

test('the Content-Security-Policy allows only the studio itself', async () => {
  const { headers } = await (await startStudio()).stranger().send(getHealth);
  const policy = headers['content-security-policy'];
  expect(policy).toContain("default-src 'none'");
  expect(new Set(policy.split(';').flatMap((directive) => directive.split(' ').slice(1)))).toEqual(
    new Set(["'self'", "'none'"]),
  );
});

test('calls above the rate limit are refused, with the limit named', async () => {
  const client = (await startStudio()).stranger();
  for (let call = 0; call < signIn.maxPerMinute; call++) await client.send(signIn, { body: {} });
  const { status, body } = await client.send(signIn, { body: {} });
  expect([status, body.message]).toEqual([429, expect.stringContaining('120 a minute')]);
});
