import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '@server/database/open';
import { refusalOf, runCommand, spawnServer } from '@server/testing/process';
import { has } from '@server/testing/programs';
import { freshLocation } from '@server/testing/studio';

const refusal = (words, location) => refusalOf(['serve', '--port', '0', ...words], { location });

test('a busy port gets one sentence', async () => {
  const location = await freshLocation();
  const server = await spawnServer(location);
  onTestFinished(() => server.kill());
  expect(await refusal(['--port', new URL(server.address).port], location)).toContain('is in use');
});

test('a data folder that cannot be written gets one sentence', async () => {
  const file = join((await freshLocation()).dataDir, 'a-file');
  writeFileSync(file, '');
  expect(await refusal([], { dataDir: join(file, 'data') })).toContain('a file is in its way');
});

test('a database from a newer version gets one sentence', async () => {
  const location = await freshLocation();
  const { db } = await openStore(location);
  await sql`insert into kysely_migration values ('99-future', '2099-01-01T00:00:00.000Z')`.execute(db);
  await db.destroy();
  expect(await refusal([], location)).toContain('newer EAS Studio');
});

test('beyond loopback, plain HTTP is refused before anything listens', async () => {
  const location = await freshLocation();
  expect(await refusal(['--host', '0.0.0.0'], location)).toContain('needs HTTPS');
  expect(await refusal(['--origin', 'http://studio.example'], location)).toContain('https address');
});

test.each(['proxy.example', '0.0.0.0/0'])('a proxy cannot be named as %s', async (proxy) => {
  expect(await refusal(['--proxy', proxy], await freshLocation())).toContain("the proxy's own addresses");
});

test.skipIf(!has('openssl'))('with a certificate, it serves HTTPS', async () => {
  const location = await freshLocation();
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(location.dataDir, name));
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(' ');
  execFileSync('openssl', [...request, '-out', cert, '-keyout', key], { stdio: 'ignore' });
  const server = await spawnServer(location, { words: ['--tls-cert', cert, '--tls-key', key] });
  onTestFinished(() => server.kill());

  const answer = await new Promise((resolve, reject) => {
    get(`${server.address}/api/health`, { ca: readFileSync(cert) }, resolve).on('error', reject);
  });
  expect([server.address.split(':')[0], answer.statusCode]).toEqual(['https', 200]);
});

test('an unknown option or command is unusable input, and --help is not', async () => {
  expect((await runCommand(['serve', '--prot', '1'])).code).toBe(2);
  expect((await runCommand(['bakup', 'file'])).stderr).toContain('Did you mean backup?');
  expect(await runCommand(['--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('verify-log') });
});
