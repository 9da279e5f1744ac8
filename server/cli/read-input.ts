import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { Result } from '@shared/result';
import { tooLarge } from '@shared/text/decode-text';
import { Failure, fileFailure } from '@server/failure';

/** Reads a file that a person named, never more than `maxBytes` of it, and fails with the file's name and the cause. */
export async function readInput<Value>(
  path: string,
  maxBytes: number,
  read: (bytes: Uint8Array) => Result<Value>,
): Promise<Value> {
  const [{ size }, bytes] = await Promise.all([stat(path), buffer(createReadStream(path, { end: maxBytes }))]).catch(
    (error: unknown) => Promise.reject(fileFailure(path, error)),
  );
  const result = bytes.length > maxBytes ? tooLarge(Math.max(size, bytes.length), maxBytes) : read(bytes);
  if (!result.ok) throw new Failure(`${path}: ${result.reason}`);
  return result.value;
}
