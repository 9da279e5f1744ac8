import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { Result } from '@shared/result';
import { tooLarge } from '@shared/text/decode-text';
import { errorCode, errorText, Failure } from '@server/failure';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  EISDIR: 'That is a folder. Name a file.',
  EACCES: 'You may not use that file. Check its permissions.',
};

export function fileFailure(path: string, error: unknown): Failure {
  return new Failure(`${path}: ${CAUSES[errorCode(error) ?? ''] ?? errorText(error)}`);
}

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
