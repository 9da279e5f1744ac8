/** Stands between `start` and the server, since Windows has nothing that would start a user's program again. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { EXIT, type Exit } from './exit';

/** A studio that cannot stay up is left down: `stop` could not catch it, and so no installer could replace it. */
const BRIEF_RUN_MS = 30_000;
const MOST_BRIEF_RUNS = 5;

type Phase = 'serving' | 'stopping';

/** For the server. It goes on serving if its keeper has gone. */
export function tellKeeper(phase: Phase): void {
  process.send?.(phase, () => undefined);
}

/** Runs the server to its end. Gives how it crashed, or nothing if it was stopped or never began to serve. */
async function serveOnce(): Promise<string | undefined> {
  const [, command = '', , ...options] = process.argv;
  const server = spawn(process.execPath, [command, 'serve', '--controlled', ...options], {
    detached: true,
    windowsHide: true,
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  let phase: unknown;
  server.on('message', (message) => (phase = message));
  await once(server, 'close');
  return phase === ('serving' satisfies Phase) ? (server.signalCode ?? `exit code ${server.exitCode}`) : undefined;
}

export async function keep(): Promise<Exit> {
  let briefRuns = 0;
  while (briefRuns < MOST_BRIEF_RUNS) {
    const began = performance.now();
    const crash = await serveOnce();
    if (crash === undefined) return EXIT.success;
    console.error(`The studio crashed at ${new Date().toISOString()} (${crash}).`);
    briefRuns = performance.now() - began < BRIEF_RUN_MS ? briefRuns + 1 : 0;
  }
  console.error(`It crashed ${MOST_BRIEF_RUNS} times in a row, and stays down until someone starts it.`);
  return EXIT.unreadable;
}
