import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const BUILT_COMMAND = 'dist/server/cli.js';

function environment(location, env) {
  return { ...process.env, DATABASE_URL: location?.databaseUrl ?? '', ...env };
}

/** Runs the built `eas-studio` to its end. */
export async function runCommand(words, { location = undefined, env = {} } = {}) {
  const data = location ? ['--data', location.dataDir] : [];
  const child = spawn(process.execPath, [BUILT_COMMAND, ...words, ...data], { env: environment(location, env) });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (printed[name] += chunk));
  const [code] = await once(child, 'close');
  return { code, ...printed };
}

/** The one sentence with which a command refuses its input. */
export async function refusalOf(words, choices = {}) {
  const { code, stderr } = await runCommand(words, choices);
  assert.equal(code, 2, stderr);
  assert.equal(stderr.trim().split('\n').length, 1, stderr);
  return stderr;
}

/** Starts the built server in a process of its own, and waits until it listens. */
export async function spawnServer(location, { port = 0, command = BUILT_COMMAND, words = [], env = {} } = {}) {
  const child = spawn(process.execPath, [command, 'serve', '--port', port, '--data', location.dataDir, ...words], {
    env: environment(location, env),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  while (!printed.includes('with its data in')) {
    if (child.exitCode !== null) throw new Error(`The server ended with code ${child.exitCode}`);
    await sleep(10);
  }
  return {
    pid: child.pid,
    address: /is at (\S+),/.exec(printed)[1],
    token: /set-up#(\S+)/.exec(printed)?.[1],
    async kill(signal = 'SIGKILL') {
      child.kill(signal);
      await exited;
    },
  };
}
