/** Something that whoever runs the command can put right. It is printed as one sentence, without a stack. */
export class Failure extends Error {}

export function errorCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  // All of SQLite's errors have the same `code`.
  if ('sqliteCodeName' in error) return String(error.sqliteCodeName);
  return 'code' in error ? String(error.code) : undefined;
}

/** What a wrapping error was thrown for, or else the error itself. */
export function causeOf(error: unknown): unknown {
  return (error instanceof Error && error.cause) || error;
}

export function errorText(error: unknown): string {
  return error instanceof Error ? error.message || (errorCode(error) ?? error.name) : String(error);
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file. Check the path.',
  EISDIR: 'That is a folder. Name a file.',
  EACCES: 'You may not use that file. Check its permissions.',
};

export function fileFailure(path: string, error: unknown): Failure {
  return new Failure(`${path}: ${FILE_FAULTS[errorCode(error) ?? ''] ?? errorText(error)}`);
}
