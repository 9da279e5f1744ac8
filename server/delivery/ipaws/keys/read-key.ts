import { X509Certificate } from 'node:crypto';
import { MAX_KEY_FILE_BYTES } from '@shared/api/cap';
import { fail, succeed, type Result } from '@shared/result';
import { decodeText } from '@shared/text/decode-text';
import { readSigningKey, type SigningKey } from '@server/cap/signing-key';
import { whyNotFor } from './certificate';
import { readJks, type KeyEntry } from './jks';
import { readPkcs12 } from './pkcs12';

const JKS = 'feedfeed';
const JCEKS = 'cececece';
const DER_SEQUENCE = 0x30;

export interface KeyFiles {
  /** One keystore, or a key and its certificate in one file or two. */
  files: Uint8Array[];
  password: string;
  /** A JKS may lock its key with a second password. */
  keyPassword: string;
}

function pemBlock(label: string, der: Buffer): string {
  const lines = der.toString('base64').replace(/.{1,64}/g, '$&\n');
  return `-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`;
}

function asPems(entries: Result<KeyEntry[]>): Result<string[]> {
  if (!entries.ok) return entries;
  if (entries.value.length === 0) return fail('The keystore holds no private key. Choose the one that FEMA issued.');
  return succeed(
    entries.value.map(({ key, certificates }) =>
      [pemBlock('PRIVATE KEY', key), ...certificates.map((each) => pemBlock('CERTIFICATE', each))].join(''),
    ),
  );
}

function binaryCertificate(bytes: Buffer): string | undefined {
  try {
    return new X509Certificate(bytes).toString();
  } catch {
    return undefined;
  }
}

/** A file is known by its content, since Java names a PKCS#12 file ".jks" as well. Gives PEM for each key in it. */
function readFile(bytes: Buffer, { password, keyPassword }: KeyFiles): Result<string[]> {
  const magic = bytes.toString('hex', 0, 4);
  if (magic === JKS) return asPems(readJks(bytes, password, keyPassword));
  if (magic === JCEKS) return fail('That is a JCEKS keystore. Convert it to PKCS#12 with keytool -importkeystore.');
  if (bytes[0] === DER_SEQUENCE && (bytes[1] ?? 0) >= 0x80) {
    const certificate = binaryCertificate(bytes);
    return certificate === undefined ? asPems(readPkcs12(bytes, password)) : succeed([certificate]);
  }
  const text = decodeText(bytes, MAX_KEY_FILE_BYTES);
  return text.ok && text.value.includes('-----BEGIN')
    ? succeed([text.value])
    : fail('That is not a key as JKS, PKCS#12 (.p12, .pfx) or PEM. If it came in a zip file, unpack that first.');
}

function holdsKey(pem: string): boolean {
  return ['BEGIN', 'END'].every((edge) =>
    new RegExp(`-----${edge} (?:RSA |EC |ENCRYPTED )?PRIVATE KEY-----`).test(pem),
  );
}

/** The key for this COG, with its certificate. A keystore may hold others. */
export function readCogKey(given: KeyFiles, cog: number, now: Date): Result<SigningKey> {
  const pems: string[] = [];
  for (const file of given.files) {
    const read = readFile(Buffer.from(file), given);
    if (!read.ok) return read;
    pems.push(...read.value);
  }
  const keyless = pems.filter((pem) => !holdsKey(pem)).join('\n');
  const found = pems.filter(holdsKey).map((pem): Result<SigningKey> => {
    const key = readSigningKey(`${pem}\n${keyless}`, given.keyPassword || given.password, now);
    const fault = key.ok ? whyNotFor(cog, key.value.certificate, now) : undefined;
    return fault === undefined ? key : fail(fault);
  });
  return (
    found.find(({ ok }) => ok) ??
    found[0] ??
    fail('That holds no whole private key, and a certificate alone cannot sign. Give the key too.')
  );
}
