import { npm, readyCheckout, stop } from './checkout.js';
import { startPostgres } from './postgres.js';
import { readyTestTools } from './test-tools.js';

readyCheckout();
const tools = readyTestTools();
if (tools.skips.length > 0 && process.env.CI === 'true') stop(`${tools.skips.join('\n')}\nIn CI, a skip is a failure.`);

const postgres = tools.postgres ? await startPostgres() : undefined;
// Ctrl-C ends the suite that is running. This process lives on to stop PostgreSQL.
process.on('SIGINT', () => undefined);

const withPostgres = { TEST_POSTGRES_URL: postgres?.url };
const SUITES = [
  { name: 'Unit and server tests, on SQLite', words: ['vitest', 'run'], canRun: true },
  { name: 'Server tests, on PostgreSQL', words: ['vitest', 'run', 'server/'], canRun: postgres, env: withPostgres },
  {
    name: 'Browser tests',
    words: ['playwright', 'test', '--grep-invert', '@install'],
    canRun: tools.browser,
    env: withPostgres,
  },
];

const failed = SUITES.filter(({ canRun }) => canRun).find(({ name, words, env }) => {
  console.log(`\n${name}`);
  return !npm(['exec', '--no', '--', ...words], { env: { ...process.env, TEST_POSTGRES_URL: '', ...env } });
});
postgres?.stop();

for (const skip of tools.skips) console.warn(skip);
if (failed) stop(`Failed: ${failed.name}.`);
