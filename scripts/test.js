// `npm test` runs the quick suites, and `npm test -- --rest` all the others.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { readyCheckout, stop } from './checkout.js';
import { startPostgres } from './postgres.js';
import { readyTestTools } from './test-tools.js';

const KILL_TEST = 'server/release/crash.test.ts';
const rest = process.argv[2] === '--rest';
if (!process.env.npm_execpath) stop('Run this through npm, as "npm test".');

readyCheckout();
const tools = readyTestTools();
if (tools.skips.length > 0 && process.env.CI === 'true') stop(`${tools.skips.join('\n')}\nIn CI, a skip is a failure.`);

const postgres = rest && tools.postgres ? await startPostgres() : undefined;
// Ctrl-C ends the suites that are running. This process lives on to stop PostgreSQL.
process.on('SIGINT', () => undefined);

const onPostgres = { TEST_POSTGRES_URL: postgres?.url ?? '' };
// Vitest would leave a core idle.
const vitest = (...words) => ['vitest', 'run', `--maxWorkers=${availableParallelism()}`, ...words];
const playwright = (...words) => ['playwright', 'test', ...words];

/** Runs one suite, and says how long it took. One that runs `beside` another keeps its output until it ends. */
async function passes(name, words, env = {}, { beside = false } = {}) {
  if (!beside) console.log(`\n${name}`);
  const began = Date.now();
  const child = spawn(process.execPath, [process.env.npm_execpath, 'exec', '--no', '--', ...words], {
    env: { ...process.env, TEST_POSTGRES_URL: '', ...env },
    stdio: beside ? ['ignore', 'pipe', 'pipe'] : 'inherit',
  });
  const printed = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => printed.push(chunk));
  const [code] = await once(child, 'close');
  if (beside) console.log(`\n${name}\n${printed.join('')}`);
  console.log(`${name}: ${code === 0 ? 'passed' : 'FAILED'} in ${Math.round((Date.now() - began) / 1000)} s`);
  return code === 0;
}

async function quickSuitesPass() {
  if (!(await passes('Unit and server tests, on SQLite', vitest()))) return false;
  return !tools.browser || passes('Main stories, in the browser', playwright('--grep', '@story'));
}

async function killsPass() {
  const on = (database, env) =>
    passes(`100 kills, on ${database}`, vitest(KILL_TEST), { KILLS: '100', ...env }, { beside: true });
  return (await on('SQLite')) && (!postgres || on('PostgreSQL', onPostgres));
}

async function otherSuitesPass() {
  const serverTests = vitest('server/', '--exclude', KILL_TEST);
  if (postgres && !(await passes('Server tests, on PostgreSQL', serverTests, onPostgres))) return false;
  // The kills use the processor while the browser waits for sound.
  const outcomes = await Promise.all([
    killsPass(),
    !tools.browser || passes('Other browser tests', playwright('--grep-invert', '@story|@install'), onPostgres),
  ]);
  return outcomes.every(Boolean);
}

const passed = await (rest ? otherSuitesPass() : quickSuitesPass());
postgres?.stop();

for (const skip of tools.skips) console.warn(skip);
if (!passed) stop('A suite failed. The cause is above.');
