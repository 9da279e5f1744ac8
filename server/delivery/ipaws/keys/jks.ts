import { createHash } from 'node:crypto';
import { fail, succeed, type Result } from '@shared/result';

const KEY_ENTRY = 1;
const DIGEST_BYTES = 20;
/** Java mixes these words into the digest that ends the file. */
const WHITENER = 'Mighty Aphrodite';

/** A private key as PKCS#8 and the certificates that came with it, all DER. */
export interface KeyEntry {
  key: Buffer;
  certificates: Buffer[];
}

function sha1(...parts: (Buffer | string)[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha1')).digest();
}

function asJava(password: string): Buffer {
  return Buffer.from(password, 'utf16le').swap16();
}

class Cursor {
  private at = 0;
  constructor(private readonly bytes: Buffer) {}

  take(count: number): Buffer {
    if (this.at + count > this.bytes.length) throw new RangeError('The file ends early.');
    return this.bytes.subarray(this.at, (this.at += count));
  }

  number(width: number): number {
    return this.take(width).readUIntBE(0, width);
  }

  /** Bytes that follow their length. */
  sized(width: number): Buffer {
    return this.take(this.number(width));
  }

  /** The content of one DER value. */
  der(): Buffer {
    this.take(1);
    const length = this.number(1);
    return length < 0x80 ? this.take(length) : this.sized(length - 0x80);
  }
}

/** The keys are still locked. */
function readEntries(file: Cursor): KeyEntry[] {
  file.take(4);
  const version = file.number(4);
  const certificate = (): Buffer => {
    if (version > 1) file.sized(2);
    return file.sized(4);
  };
  const entries: KeyEntry[] = [];
  for (let left = file.number(4); left > 0; left--) {
    const kind = file.number(4);
    // Its alias and its date.
    file.sized(2);
    file.take(8);
    if (kind !== KEY_ENTRY) {
      certificate();
      continue;
    }
    const wrapped = new Cursor(new Cursor(file.sized(4)).der());
    wrapped.der();
    const entry: KeyEntry = { key: wrapped.der(), certificates: [] };
    for (let count = file.number(4); count > 0; count--) entry.certificates.push(certificate());
    entries.push(entry);
  }
  return entries;
}

/** Sun's key protector: a salt, the key under a stream of chained SHA-1 digests, and a digest of the key. */
function unlock(locked: Buffer, password: Buffer): Buffer | undefined {
  let stream = locked.subarray(0, DIGEST_BYTES);
  const key = Buffer.from(
    locked.subarray(DIGEST_BYTES, -DIGEST_BYTES).map((byte, index) => {
      if (index % DIGEST_BYTES === 0) stream = sha1(password, stream);
      return byte ^ stream.readUInt8(index % DIGEST_BYTES);
    }),
  );
  return sha1(password, key).equals(locked.subarray(-DIGEST_BYTES)) ? key : undefined;
}

/** The libraries that read JKS take one password, and FEMA's files have two. */
export function readJks(bytes: Buffer, storePassword: string, keyPassword: string): Result<KeyEntry[]> {
  const content = bytes.subarray(0, -DIGEST_BYTES);
  let entries: KeyEntry[];
  try {
    entries = readEntries(new Cursor(content));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return fail('The keystore is damaged or cut short. Get a fresh copy.');
  }
  if (!sha1(asJava(storePassword), WHITENER, content).equals(bytes.subarray(-DIGEST_BYTES))) {
    return fail('The keystore’s password is wrong.');
  }
  const opened = entries.flatMap(({ key: locked, certificates }) => {
    const key = unlock(locked, asJava(keyPassword || storePassword));
    return key ? [{ key, certificates }] : [];
  });
  if (opened.length > 0 || entries.length === 0) return succeed(opened);
  return fail(
    keyPassword
      ? 'The keystore opened, but the key’s own password is wrong.'
      : 'The keystore opened, but its key has a password of its own. Enter that too.',
  );
}
