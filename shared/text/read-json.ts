import { z } from 'zod';
import { fail, succeed, type Result } from '@shared/result';
import { decodeText, lineAt } from './decode-text';

const MAX_FAULTS_LISTED = 50;

export interface Fault {
  path: readonly PropertyKey[];
  message: string;
}

/** One line a fault: "locations[2]: Expected a code". */
export function describeFaults(faults: readonly Fault[]): string {
  const lines = faults
    .slice(0, MAX_FAULTS_LISTED)
    .map(({ path, message }) => (path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message));
  if (faults.length > lines.length) lines.push(`and ${faults.length - lines.length} more`);
  return lines.join('\n');
}

function plainerMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys')
    return `Unrecognized key: "${issue.keys.join('", "')}". Mend its spelling, or remove it.`;
  return issue.code === 'invalid_type' && issue.input === undefined ? 'Missing. Add it.' : undefined;
}

export function parseWith<Schema extends z.ZodType>(schema: Schema, value: unknown): Result<z.output<Schema>> {
  const parsed = schema.safeParse(value, { error: plainerMessage });
  return parsed.success ? succeed(parsed.data) : fail(describeFaults(parsed.error.issues));
}

function describeSyntaxError(text: string, error: unknown): string {
  const detail = String(error instanceof Error ? error.message : error).replace(/\s+/g, ' ');
  const position = /position (\d+)/.exec(detail)?.[1];
  const where = position === undefined ? '' : ` on line ${lineAt(text, Number(position))}`;
  return `The file is not valid JSON${where}: ${detail}. Mend it there, or save it again from the studio.`;
}

/** The one way in for every JSON file that people bring. */
export function readJson<Schema extends z.ZodType>(
  bytes: Uint8Array,
  schema: Schema,
  maxBytes: number,
): Result<z.output<Schema>> {
  const text = decodeText(bytes, maxBytes);
  if (!text.ok) return text;
  let value: unknown;
  try {
    value = JSON.parse(text.value);
  } catch (error) {
    return fail(describeSyntaxError(text.value, error));
  }
  return parseWith(schema, value);
}
