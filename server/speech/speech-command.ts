import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { fail, succeed, type Result } from '@shared/result';

const OUTPUT_PLACEHOLDER = '{output}';
const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;

const commandSchema = z.tuple([z.string().min(1)], z.string());

/** A program and its arguments. */
export type SpeechCommand = z.infer<typeof commandSchema>;

/** Reads the setting EAS_SPEECH_COMMAND. It is a list, so that no shell is needed to split it. */
export function readSpeechCommand(setting: string | undefined): Result<SpeechCommand | undefined> {
  if (!setting?.trim()) return succeed(undefined);
  try {
    return succeed(commandSchema.parse(JSON.parse(setting)));
  } catch {
    return fail(
      'EAS_SPEECH_COMMAND must be a JSON list of a program and its arguments, such as ["piper", "--model", "voice.onnx", "--output_file", "{output}"].',
    );
  }
}

interface Limits {
  timeoutMs: number;
  signal: AbortSignal;
}

/** The hyphens of "P-M" and "kay-roe" are for Flite. Another program may read them out as "dash". */
function withoutHyphens(text: string): string {
  return text.replace(/(?<=\p{L})-(?=\p{L})/gu, ' ');
}

function run(
  [program, ...words]: SpeechCommand,
  text: string,
  output: string,
  limits: Limits,
): Promise<Result<Buffer>> {
  return new Promise((resolve) => {
    const child = execFile(
      program,
      words.map((word) => word.replaceAll(OUTPUT_PLACEHOLDER, () => output)),
      {
        encoding: 'buffer',
        maxBuffer: MAX_OUTPUT_BYTES,
        timeout: limits.timeoutMs,
        killSignal: 'SIGKILL',
        signal: limits.signal,
      },
      (error, stdout, stderr) => {
        if (!error) resolve(succeed(stdout));
        else if (error.code === 'ENOENT') resolve(fail('It was not found.'));
        else if (error.killed) resolve(fail(`It had not finished after ${limits.timeoutMs / 1000} s.`));
        else
          resolve(
            fail(
              `It stopped with ${String(error.code ?? error.signal)}. ${stderr.toString().trim().slice(-200)}`.trim(),
            ),
          );
      },
    );
    // A program that ends without reading is reported by how it ended.
    child.stdin?.on('error', () => undefined).end(`${withoutHyphens(text)}\n`);
  });
}

/** The text goes to standard input. The WAV comes from standard output, or from the file that `{output}` stands for. */
export async function runSpeechCommand(command: SpeechCommand, text: string, limits: Limits): Promise<Result<Buffer>> {
  if (!command.some((word) => word.includes(OUTPUT_PLACEHOLDER))) return run(command, text, '', limits);
  const folder = await mkdtemp(join(tmpdir(), 'eas-speech-'));
  const output = join(folder, 'speech.wav');
  try {
    const ran = await run(command, text, output, limits);
    if (!ran.ok) return ran;
    const file = await stat(output).catch(() => undefined);
    if (!file) return fail('It wrote no file.');
    return file.size > MAX_OUTPUT_BYTES ? fail('It wrote too large a file.') : succeed(await readFile(output));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
