import { spawn } from 'node:child_process';
import { mkdir, open, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { errorText, Failure } from '@server/failure';
import { ask } from './control';
import { dataLocation, type DataOptions } from './data-location';
import { EXIT, type Exit } from './exit';

const OUTPUT_FILE = 'output.txt';
const POLL_MS = 100;

/** Windows opens whatever it is given, a program too. */
const linkSchema = z.url({ protocol: /^https?$/ });

/** Runs the server under its keeper, with this command's own options, and with no window that could be closed by mistake. */
async function launch(dataDir: string): Promise<string> {
  const file = join(dataDir, OUTPUT_FILE);
  const output = await mkdir(dataDir, { recursive: true, mode: 0o700 })
    .then(() => open(file, 'a', 0o600))
    .catch((error: unknown) => {
      throw new Failure(`The data folder ${dataDir} cannot be used (${errorText(error)}): name another with --data.`);
    });
  const { size: earlier } = await output.stat();
  const [, command = '', , ...options] = process.argv;
  const keeper = spawn(process.execPath, [command, 'keep', ...options], {
    detached: true,
    windowsHide: true,
    stdio: ['ignore', output.fd, output.fd],
  });
  keeper.unref();
  await output.close();

  for (;;) {
    // One that has ended may have given way to another, started at the same moment.
    const ended = keeper.exitCode !== null || keeper.signalCode !== null;
    const link = await ask(dataDir, 'link');
    if (link) return link;
    if (ended) {
      const said = (await readFile(file)).subarray(earlier).toString().trim();
      throw new Failure(said || 'The studio was ended while it started, and gave no reason.');
    }
    await sleep(POLL_MS);
  }
}

export async function start(options: DataOptions): Promise<Exit> {
  const { dataDir } = dataLocation(options);
  const link = linkSchema.safeParse((await ask(dataDir, 'link')) || (await launch(dataDir)));
  if (!link.success) throw new Failure(`What answers for ${dataDir} is not a studio: restart the computer.`);
  console.log(link.data);
  return EXIT.success;
}

export async function stop(options: DataOptions): Promise<Exit> {
  const { dataDir } = dataLocation(options);
  const wasRunning = await ask(dataDir, 'stop');
  console.log(wasRunning ? `Stopped the studio in ${dataDir}.` : `No studio runs in the background in ${dataDir}.`);
  return EXIT.success;
}
