import { fail, type Result } from '@shared/result';
import { tooLarge } from '@shared/text/decode-text';

export function saveFile(name: string, type: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Refuses an oversized file before any of it is read. */
export async function readFile<Value>(
  file: File,
  maxBytes: number,
  read: (bytes: Uint8Array) => Result<Value> | Promise<Result<Value>>,
): Promise<Result<Value>> {
  if (file.size > maxBytes) return tooLarge(file.size, maxBytes);
  const content = await file.arrayBuffer().catch(() => undefined);
  return content ? read(new Uint8Array(content)) : fail('The file cannot be read. Check that it is still there.');
}
