import { execFile, spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

const run = promisify(execFile);

/** Round robin, at the priority that PulseAudio gives its own sinks. */
const CHRT = ['--rr', '--all-tasks'];
const PRIORITY = '5';

/** True for root on Linux, and for a user whose `ulimit -r` allows it. */
export const mayRunInRealTime = () => spawnSync('chrt', ['--rr', PRIORITY, 'true']).status === 0;

/**
 * Runs a private PulseAudio, and each program that opens a stream on it, ahead of all other work, so that busy tests
 * beside this one cost it no sample. Chromium does so by itself for its worklets, but not for its audio service. Gives
 * the function that stops watching.
 */
export async function putSoundFirst({ pid, env }: { pid: number; env: NodeJS.ProcessEnv }) {
  if (!mayRunInRealTime()) return () => undefined;
  const promote = (id: unknown) => run('chrt', [...CHRT, '--pid', PRIORITY, String(id)]);
  await promote(pid);

  async function promoteOwners(streams: string) {
    const { stdout } = await run('pactl', ['list', streams], { env });
    const owners = [...stdout.matchAll(/application\.process\.id = "(\d+)"/g)].map(([, id]) => id);
    await Promise.allSettled([...new Set(owners)].map(promote));
  }

  const events = spawn('pactl', ['subscribe'], { env: { ...env, LC_ALL: 'C' }, stdio: ['ignore', 'pipe', 'ignore'] });
  createInterface({ input: events.stdout }).on('line', (line) => {
    const kind = /'new' on (sink-input|source-output)/.exec(line)?.[1];
    // A stream, or the server, may be gone before it is looked up.
    if (kind) promoteOwners(`${kind}s`).catch(() => undefined);
  });
  return () => events.kill();
}
