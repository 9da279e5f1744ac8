import { expect, test } from 'vitest';
import { describeCertificate, makeSigningKey } from './signing-key';

test.each([
  [`${'a'.repeat(63)}𝐀`, `${'a'.repeat(63)}A`],
  [`${'a'.repeat(63)}𠀀`, 'a'.repeat(63)],
  ['Pen\u0303a + "Co", #1\\', 'Peña  Co 1'],
  ['\ud835 🚨', 'EAS Studio'],
])('any name of an agency makes a certificate (%#)', async (name, commonName) => {
  const { certificate } = await makeSigningKey(name, new Date());
  expect(describeCertificate(certificate).subject).toBe(`CN=${commonName}`);
});
