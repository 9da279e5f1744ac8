import { fail, succeed, type Result } from '@shared/result';

/** UTF-16 is known by its byte-order mark or, without one, by the zero half of an ASCII first character. */
function markedEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

/** Node 20 decodes this label as Latin-1, which differs in the row that holds curly quotes and dashes. */
const WINDOWS_1252_ROW = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_ROW.charAt(character.charCodeAt(0) - 0x80));
}

export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}

export function describeBytes(bytes: number): string {
  if (bytes >= 1024 ** 3) return `${Number((bytes / 1024 ** 3).toFixed(1))} GB`;
  return bytes >= 1024 * 1024 ? `${Number((bytes / 1024 / 1024).toFixed(1))} MB` : `${Math.ceil(bytes / 1024)} KB`;
}

export function tooLarge(bytes: number, maxBytes: number): Result<never> {
  return fail(
    `The file is ${describeBytes(bytes)}, over the limit of ${describeBytes(maxBytes)}. Check that it is the right file.`,
  );
}

/** Reads a text file however it was saved: UTF-8 or UTF-16, with or without a mark, or Windows-1252; any line ending. */
export function decodeText(bytes: Uint8Array, maxBytes: number): Result<string> {
  if (bytes.length > maxBytes) return tooLarge(bytes.length, maxBytes);
  const encoding = markedEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (encoding) return fail('The file is not text, or is cut short. Save it again as UTF-8.');
    // Sound UTF-8 beside the bad byte means that the file is damaged, and not that it is in a code page.
    const lenient = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    if (/[\u0080-\uFFFC]/.test(lenient)) {
      const line = lineAt(lenient, lenient.indexOf('\uFFFD'));
      return fail(`Line ${line} has a character that is not UTF-8, as the rest of the file is. Type it again.`);
    }
    text = decodeWindows1252(bytes);
  }
  if (text.includes('\0')) return fail('The file is not text that can be read. Save it again as UTF-8.');
  if (text.trim() === '') return fail('The file is empty.');
  return succeed(text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n'));
}
