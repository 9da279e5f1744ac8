import { z } from 'zod';
import { fail, succeed, type Result } from '@shared/result';
import { decodeText, lineAt } from './decode-text';

const MAX_FAULTS_LISTED = 50;
const MAX_QUOTED_CHARACTERS = 80;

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

/** A list or an object can be of any size or depth, so it is named and not quoted. */
function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null)
    return Array.isArray(value) ? `a list of ${value.length}` : 'an object';
  const text = JSON.stringify(value);
  return text.length > MAX_QUOTED_CHARACTERS ? `${text.slice(0, MAX_QUOTED_CHARACTERS)}…` : text;
}

/** The issue, with the value that is at fault. */
function quoting(root: unknown, { code, path, message }: z.core.$ZodIssue): Fault {
  const found = path.reduce((value, key) => (value as Record<PropertyKey, unknown> | null | undefined)?.[key], root);
  if (found === undefined || code === 'unrecognized_keys') return { path, message };
  return {
    path,
    message: `${message.replace(/\.$/, '')}. Found ${quote(code === 'invalid_key' ? path.at(-1) : found)}.`,
  };
}

export function parseWith<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  { quoted = false } = {},
): Result<z.output<Schema>> {
  const parsed = schema.safeParse(value, { error: plainerMessage });
  if (parsed.success) return succeed(parsed.data);
  return fail(describeFaults(parsed.error.issues.map((issue) => (quoted ? quoting(value, issue) : issue))));
}

function describeSyntaxError(text: string, error: unknown, maker: string): string {
  const detail = String(error instanceof Error ? error.message : error).replace(/\s+/g, ' ');
  const position = /position (\d+)/.exec(detail)?.[1];
  const where = position === undefined ? '' : ` on line ${lineAt(text, Number(position))}`;
  return `The file is not valid JSON${where}: ${detail}. Mend it there, or save it again from ${maker}.`;
}

/** The one way in for every JSON file that people bring. */
export function readJson<Schema extends z.ZodType>(
  bytes: Uint8Array,
  schema: Schema,
  maxBytes: number,
): Result<z.output<Schema>> {
  const text = decodeText(bytes, maxBytes);
  return text.ok ? parseJson(text.value, schema, 'the studio') : text;
}

/** `maker` is what would have written a sound file. */
export function parseJson<Schema extends z.ZodType>(
  text: string,
  schema: Schema,
  maker: string,
): Result<z.output<Schema>> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    return fail(describeSyntaxError(text, error, maker));
  }
  return parseWith(schema, value);
}
