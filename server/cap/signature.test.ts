import { spawnSync } from 'node:child_process';
import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SignedXml } from 'xml-crypto';
import { describe, expect, test } from 'vitest';
import { downloadCap, downloadCertificate, getSigningKey, importCapFile, importSigningKey } from '@shared/api/cap';
import { read, SAMPLE } from '@shared/cap/testing/samples';
import { AGENCIES } from '@server/testing/client';
import { has } from '@server/testing/programs';
import { startStudio } from '@server/testing/studio';
import { checkSignature, signCap } from './signature';
import { makeSigningKey, readSigningKey } from './signing-key';

const NOW = new Date('2027-01-12T15:30:00Z');
const [key, otherKey] = await Promise.all(
  ['Example, "Peña" EMA', 'Other EMA'].map((name) => makeSigningKey(name, NOW)),
);
const signed = signCap(SAMPLE, key);
const stateOf = (xml) => checkSignature(read(xml)).state;

test.skipIf(!has('xmlsec1'))('xmlsec1 verifies our signature, and fails it after a one-letter change', async () => {
  const studio = await startStudio({ now: new Date().toISOString() });
  const desk = await studio.join(AGENCIES.athens);
  const words = { message: 'Avoid "A&B" Road <north>.', spanishMessage: 'Evite el área\r\n\u2028norte.\t🌊' };
  const { body: alert } = await desk.release(desk.draft(words));
  const xml = await desk.call(downloadCap, { params: { id: alert.id, part: 1 } });
  const [certificate, file] = ['agency.pem', 'alert.xml'].map((name) => join(studio.location.dataDir, name));
  writeFileSync(certificate, await desk.call(downloadCertificate));
  const verifies = (text) => {
    writeFileSync(file, text);
    return spawnSync('xmlsec1', ['--verify', '--trusted-pem', certificate, file]).status === 0;
  };
  expect([verifies(xml), verifies(xml.replace('north', 'forth'))]).toEqual([true, false]);
});

describe('checking a signature', () => {
  test('it is intact however the file was saved', () => {
    expect(checkSignature(read(signed))).toEqual({
      state: 'intact',
      signer: expect.stringContaining('Example Peña EMA'),
    });
    expect(stateOf(Buffer.from(`\uFEFF${signed.replaceAll('\n', '\r\n')}\r\n`, 'utf16le'))).toBe('intact');
    expect(stateOf(SAMPLE)).toBe('none');
  });

  test.each([
    ['a changed word', 'inside', 'outside'],
    ['an added element', '<area>', '<area><circle>1,1 1</circle>'],
    ['another certificate', /(?<=<X509Certificate>)[^<]+/, otherKey.certificate.replace(/-.*-|\n/g, '')],
    ['a damaged certificate', /(?<=<X509Certificate>)[^<]+/, 'AAAA'],
    ['no key', /<KeyInfo>.*<\/KeyInfo>/, ''],
    ['an unknown algorithm', 'rsa-sha256', 'rsa-sha9'],
  ])('%s breaks it', (_name, from, to) => {
    expect(stateOf(signed.replace(from, to))).toBe('broken');
  });

  test('a signature over only a part does not vouch for the alert', () => {
    const canonical = 'http://www.w3.org/2001/10/xml-exc-c14n#';
    const signer = new SignedXml({
      privateKey: key.privateKey,
      publicCert: key.certificate,
      canonicalizationAlgorithm: canonical,
      signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
    });
    signer.addReference({
      xpath: "//*[local-name()='area']",
      transforms: [canonical],
      digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
    });
    signer.computeSignature(SAMPLE);
    expect(checkSignature(read(signer.getSignedXml())).reason).toMatch(/whole alert/);
  });

  test('import reports it, and refuses a bad file in words', async () => {
    const desk = await (await startStudio()).join(AGENCIES.athens);
    const imported = await desk.call(importCapFile, { body: Buffer.from(signed) });
    expect(imported).toMatchObject({ fields: { event: 'HMW' }, signature: { state: 'intact' } });
    expect(await desk.send(importCapFile, { body: Buffer.from('<alert') })).toMatchObject({
      status: 422,
      body: { message: expect.stringMatching(/not well-formed/) },
    });
  });
});

describe('importing a key', () => {
  const locked = (type) =>
    createPrivateKey(key.privateKey).export({ type, format: 'pem', cipher: 'aes-256-cbc', passphrase: 'open up' });
  const weak = generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({ type: 'pkcs8', format: 'pem' });

  test.each(['pkcs8', 'pkcs1'])('a locked %s key is found among a chain, with CRLF', (type) => {
    const pem = ['Bag Attributes', otherKey.certificate, key.certificate, locked(type)]
      .join('\n')
      .replaceAll('\n', '\r\n');
    expect(stateOf(signCap(SAMPLE, readSigningKey(pem, 'open up', NOW).value))).toBe('intact');
  });

  test.each([
    [key.certificate, NOW, /no private key/],
    [key.privateKey + otherKey.certificate, NOW, /No certificate for that key/],
    [locked('pkcs8') + key.certificate, NOW, /passphrase/],
    [weak + key.certificate, NOW, /2048/],
    [key.privateKey + key.certificate, new Date('2040-01-01'), /expired/],
  ])('fault %# is named', (pem, now, reason) => {
    expect(readSigningKey(pem, '', now).reason).toMatch(reason);
  });

  test("it replaces the agency's own key, and no other", async () => {
    const studio = await startStudio();
    const [athens, gallia] = [await studio.join(AGENCIES.athens), await studio.join(AGENCIES.gallia)];
    const body = { pem: otherKey.privateKey + otherKey.certificate };
    expect((await gallia.send(importSigningKey, { body })).status).toBe(403);
    await athens.call(importSigningKey, { body });
    expect((await athens.call(getSigningKey)).subject).toBe('CN=Other EMA');
    expect((await gallia.call(getSigningKey)).subject).toBe('CN=Gallia County EMA');
    expect(await athens.call(downloadCertificate)).not.toContain('PRIVATE');
  });
});
