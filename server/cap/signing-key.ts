import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { z } from 'zod';
import type { Certificate } from '@shared/api/cap';
import { fail, succeed, type Result } from '@shared/result';
import { normalized } from '@shared/text/normalize';

const KEY_BITS = 2048;
const MAX_KEY_BITS = 8192;
const DAY_MS = 86_400_000;
const CERTIFICATE_DAYS = 3650;

/** Both as PEM. */
export const signingKeySchema = z.object({ privateKey: z.string(), certificate: z.string() });
export type SigningKey = z.infer<typeof signingKeySchema>;

/**
 * A common name holds 64 characters. The library reads some punctuation in one as syntax, and counts in halves of a
 * character such as 𝐀, so those become plain letters or are left out.
 */
function commonName(name: string): string {
  const plain = normalized(name, 'NFKC').replace(/[^\p{L}\p{N} .'()&-]|[\u{10000}-\u{10FFFF}]/gu, '');
  return plain.trim().slice(0, 64).trim() || 'EAS Studio';
}

/** The search for primes runs on Node's thread pool, so the server goes on answering. */
export async function makeSigningKey(name: string, now: Date): Promise<SigningKey> {
  const { generate } = await import('selfsigned');
  const made = await generate([{ name: 'commonName', value: commonName(name) }], {
    keySize: KEY_BITS,
    algorithm: 'sha256',
    // A station's clock may be behind ours.
    notBeforeDate: new Date(now.getTime() - DAY_MS),
    notAfterDate: new Date(now.getTime() + CERTIFICATE_DAYS * DAY_MS),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'keyUsage', digitalSignature: true, critical: true },
    ],
  });
  return { privateKey: made.private, certificate: made.cert };
}

function blocks(pem: string, label: string): string[] {
  const tidy = pem.replace(/^[ \t]+|\r/gm, '');
  return tidy.match(new RegExp(`-----BEGIN ${label}-----(?:(?!-----)[^])+-----END ${label}-----`, 'g')) ?? [];
}

function openKey(pem: string, passphrase: string): Result<KeyObject> {
  const [key] = blocks(pem, '(?:RSA |EC |ENCRYPTED )?PRIVATE KEY');
  if (!key)
    return fail(
      'There is no private key in PEM form. Convert a .p12 or .pfx first: openssl pkcs12 -in FILE -out key.pem',
    );
  try {
    return succeed(createPrivateKey({ key, passphrase }));
  } catch {
    return fail(
      key.includes('ENCRYPTED')
        ? 'The key is locked, and needs its own passphrase.'
        : 'The private key is damaged. Export it again.',
    );
  }
}

function certifies(pem: string, key: KeyObject): boolean {
  try {
    return new X509Certificate(pem).checkPrivateKey(key);
  } catch {
    return false;
  }
}

/** Finds a key and its certificate in PEM text, which may hold a whole chain in any order. */
export function readSigningKey(pem: string, passphrase: string, now: Date): Result<SigningKey> {
  const key = openKey(pem, passphrase);
  if (!key.ok) return key;
  const bits = key.value.asymmetricKeyDetails?.modulusLength ?? 0;
  if (key.value.asymmetricKeyType !== 'rsa' || bits < KEY_BITS || bits > MAX_KEY_BITS) {
    return fail(`Alerts are signed with RSA. Use an RSA key of ${KEY_BITS} to ${MAX_KEY_BITS} bits.`);
  }
  const certificate = blocks(pem, 'CERTIFICATE').find((candidate) => certifies(candidate, key.value));
  if (!certificate) return fail('No certificate for that key came with it. Give both the key and its certificate.');
  const { expiresAt } = describeCertificate(certificate);
  if (new Date(expiresAt) <= now)
    return fail(`That certificate expired on ${expiresAt.slice(0, 10)}. Use a current one.`);
  return succeed({
    privateKey: key.value.export({ type: 'pkcs8', format: 'pem' }).toString(),
    certificate: new X509Certificate(certificate).toString(),
  });
}

export function subjectName(certificate: X509Certificate): string {
  // Node gives no subject at all where a certificate's is empty.
  return ((certificate.subject as string | undefined) ?? '').split('\n').join(', ');
}

export function describeCertificate(pem: string): Certificate {
  const certificate = new X509Certificate(pem);
  return {
    subject: subjectName(certificate),
    fingerprint: certificate.fingerprint256,
    expiresAt: new Date(certificate.validTo).toISOString(),
  };
}
