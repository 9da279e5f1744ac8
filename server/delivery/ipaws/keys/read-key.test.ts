import { execFileSync } from 'node:child_process';
import { createPrivateKey, X509Certificate } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { keyFor } from '@server/delivery/ipaws/testing/keys';
import { has } from '@server/testing/programs';
import { readCogKey } from './read-key';

const COG = 200123;
const NOW = new Date('2027-01-12T15:30:00Z');
const { key, certificate, pem } = await keyFor(COG);

const folder = mkdtempSync(join(tmpdir(), 'eas-studio-keys-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'key.pem'), pem);

/** Runs another maker's program, and gives the file that it wrote. */
function made(file, command) {
  const [program, ...words] = command.split(' ');
  execFileSync(program, words, { cwd: folder, stdio: 'pipe' });
  return readFileSync(join(folder, file));
}

const pkcs12 = (password, more = '') =>
  made('key.p12', `openssl pkcs12 -export -in key.pem -out key.p12 -name cog -passout pass:${password} ${more}`.trim());

/** The certificate that was found, or else why none was. */
function outcome(files, password = '', keyPassword = '', cog = COG) {
  const read = readCogKey({ files: files.map((file) => Buffer.from(file)), password, keyPassword }, cog, NOW);
  return read.ok ? read.value.certificate : read.reason;
}

const FOUND = new X509Certificate(certificate).toString();

function expectDamageIsNamed(file, password, keyPassword) {
  const damage = fc.tuple(fc.nat(file.length - 1), fc.boolean());
  const property = fc.property(damage, ([at, cut]) => {
    const damaged = cut ? file.subarray(0, at) : file.map((byte, index) => (index === at ? byte ^ 0x10 : byte));
    expect(outcome([damaged], password, keyPassword)).toMatch(/^-----BEGIN CERT|\.$/);
  });
  fc.assert(property, { numRuns: 25 });
}

test('PEM reads the same in one file or two, locked or not, and however it was saved', () => {
  const locked = createPrivateKey(key).export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-256-cbc',
    passphrase: 'pw',
  });
  const windows = `\ufeff${pem.replace(/\r?\n/g, '\r\n')}`;
  const ways = [
    [pem],
    [certificate, key],
    [key, new X509Certificate(certificate).raw],
    [windows],
    [Buffer.from(windows, 'utf16le')],
  ];
  for (const files of ways) expect(outcome(files)).toBe(FOUND);
  expect(outcome([locked, certificate], 'pw')).toBe(FOUND);
  expect(outcome([locked, certificate], 'wrong')).toContain('passphrase');
});

test.runIf(has('openssl'))('PKCS#12 opens with today’s ciphers and with the old ones', () => {
  expect(outcome([pkcs12('contraseña')], 'contraseña')).toBe(FOUND);
  const old = pkcs12('secret', '-keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1');
  expect(outcome([old], 'secret')).toBe(FOUND);
  expect(outcome([old], 'wrong')).toBe('The file’s password is wrong.');
  expect(outcome([old.subarray(0, 900)], 'secret')).toContain('damaged');
});

test.runIf(has('openssl') && has('keytool'))('a JKS opens with its two passwords, and each fault is named', () => {
  pkcs12('secret');
  const jks = made(
    'key.jks',
    'keytool -importkeystore -srckeystore key.p12 -srcstorepass secret -srcalias cog -destkeystore key.jks -deststoretype JKS -deststorepass for-store -destkeypass for-key',
  );
  expect(outcome([jks], 'for-store', 'for-key')).toBe(FOUND);
  expect(outcome([jks], 'wrong', 'for-key')).toBe('The keystore’s password is wrong.');
  expect(outcome([jks], 'for-store', 'wrong')).toContain('key’s own password is wrong');
  expect(outcome([jks], 'for-store')).toContain('password of its own');
  expectDamageIsNamed(jks, 'for-store', 'for-key');
});

test('a key that is expired, early, another COG’s or incomplete is named', async () => {
  expect(outcome([(await keyFor(COG, { until: '2026-06-01' })).pem])).toContain('expired on 2026-06-01');
  expect(outcome([(await keyFor(COG, { from: '2028-01-01' })).pem])).toContain('not valid until 2028-01-01');
  expect(outcome([pem], '', '', 20012)).toContain('another COG: its certificate is named "IPAWSOPEN200123"');
  expect(outcome([certificate])).toContain('certificate alone');
  expect(outcome([key])).toContain('No certificate');
  expect(outcome(['PK\x03\x04'])).toContain('zip');
  expectDamageIsNamed(Buffer.from(pem));
});
