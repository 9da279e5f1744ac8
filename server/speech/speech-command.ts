import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { fail, succeed, type Result } from '@shared/result';
import { Failure } from '@server/failure';

const OUTPUT_PLACEHOLDER = '{output}';
const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;

const commandSchema = z.tuple([z.string().min(1)], z.string());

/** A program and its arguments. */
export type SpeechCommand = z.infer<typeof commandSchema>;

export interface SpeechPrograms {
  /** In place of the built-in voice. */
  command?: SpeechCommand;
  /** Says the Spanish text after the English. */
  spanishCommand?: SpeechCommand;
}

/** Reads the setting of this name. It is a list, so that no shell is needed to split it. */
export function readSpeechCommand(
  setting: string | undefined,
  name = 'EAS_SPEECH_COMMAND',
): Result<SpeechCommand | undefined> {
  if (!setting?.trim()) return succeed(undefined);
  try {
    return succeed(commandSchema.parse(JSON.parse(setting)));
  } catch {
    return fail(
      `${name} must be a JSON list of a program and its arguments, such as ["piper", "--model", "voice.onnx", "--output_file", "{output}"].`,
    );
  }
}

/** Those that the environment names. */
export function speechPrograms(): SpeechPrograms {
  const [command, spanishCommand] = ['EAS_SPEECH_COMMAND', 'EAS_SPANISH_SPEECH_COMMAND'].map((name) => {
    const read = readSpeechCommand(process.env[name], name);
    if (!read.ok) throw new Failure(read.reason);
    return read.value;
  });
  return { command, spanishCommand };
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
