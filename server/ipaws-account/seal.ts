import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fail, succeed, type Result } from '@shared/result';
import type { Store } from '@server/database/store';
import { errorCode, errorText } from '@server/failure';

export const SECRET_FILE = 'ipaws.secret';
const SHORTEST_SECRET = 32;
const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Servers that share a database are given one secret. A server on its own keeps one beside the database. */
async function readSecret({ dataDir }: Store): Promise<string> {
  const given = process.env.IPAWS_SECRET ?? '';
  return (given === '' ? await readFile(join(dataDir, SECRET_FILE), 'utf8') : given).trim();
}

/** It appears whole or not at all, and never takes the place of one that has sealed a key. */
async function makeSecret(store: Store): Promise<string> {
  const [file, secret] = [join(store.dataDir, SECRET_FILE), randomBytes(32).toString('base64url')];
  const draft = `${file}.${randomBytes(4).toString('hex')}`;
  await mkdir(store.dataDir, { recursive: true, mode: 0o700 });
  try {
    await writeFile(draft, secret, { mode: 0o600, flush: true });
    await link(draft, file);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  } finally {
    await rm(draft, { force: true });
  }
  return readSecret(store);
}

/** Each owner has a cipher key of its own, so what is sealed for one does not open in another's place. */
function cipherKey(secret: string, owner: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, '', owner, 32));
}

export async function seal(store: Store, owner: string, text: string): Promise<Result<string>> {
  let secret: string;
  try {
    secret = await readSecret(store).catch(() => makeSecret(store));
  } catch (error) {
    return fail(
      `The server cannot keep ${SECRET_FILE}, which encrypts the key, in its data folder (${errorText(error)}). Make the folder writable, or set IPAWS_SECRET.`,
    );
  }
  if (secret.length < SHORTEST_SECRET) {
    return fail(`The server’s IPAWS_SECRET, or its ${SECRET_FILE}, must hold ${SHORTEST_SECRET} characters or more.`);
  }
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, cipherKey(secret, owner), nonce);
  const hidden = Buffer.concat([cipher.update(text), cipher.final()]);
  return succeed(Buffer.concat([nonce, cipher.getAuthTag(), hidden]).toString('base64'));
}

/** Nothing where this server does not have the secret that sealed it. */
export async function unseal(store: Store, owner: string, sealed: string): Promise<string | undefined> {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const key = cipherKey(await readSecret(store), owner);
    const cipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
    cipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    return Buffer.concat([cipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), cipher.final()]).toString();
  } catch {
    return undefined;
  }
}
