import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '@server/testing/process';
import { freshLocation } from '@server/testing/studio';

const KENT = {
  plan: 'de-example',
  authority: 'county-ema',
  county: '10001',
  stationId: 'KENT',
  event: 'CEM',
  locations: ['10001'],
  durationMinutes: 30,
  issuedAt: '2027-03-01T12:00:00Z',
  message: 'Boil all tap water.',
};
const EXAMPLE = ['--plan-file', 'docs/example-plan.json'];

async function run(draft, words) {
  const path = join((await freshLocation()).dataDir, 'draft.json');
  await writeFile(path, typeof draft === 'string' ? draft : JSON.stringify(draft));
  return runCommand(['check', path, ...words]);
}

test.each([
  [{}, 0, { verdict: 'allowed', via: [], headers: ['ZCZC-CIV-CEM-010001+0030-0601200-KENT    -'], findings: [] }],
  [{ locations: ['10001', '10005'] }, 1, { verdict: 'request', via: ['state-ema'], headers: [] }],
  [{ event: 'EVI' }, 1, { verdict: 'request', via: ['state-ema'] }],
  [{ event: 'RMT' }, 1, { verdict: 'refused', findings: [{ field: 'authority', source: 'Example plan, 3.2' }] }],
  [{ event: 'TOR' }, 1, { verdict: 'refused', findings: [{ field: 'event' }] }],
  [{ mod: 'practice' }, 2, { error: expect.stringContaining('"mod"') }],
])('the worked example of docs/administrator/plans.md, with %j, exits with %i', async (changes, code, printed) => {
  const done = await run({ ...KENT, ...changes }, [...EXAMPLE, '--json']);
  expect(JSON.parse(done.stdout)).toMatchObject(printed);
  expect(done.code).toBe(code);
});

test('an unknown plan is refused with the known ones, in words', async () => {
  expect(await run(KENT, [])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^Refused\.\nerror in plan: .*oh-se.*--plan-file/),
  });
});

test('a file that is not JSON names its line', async () => {
  expect(await run('{\n"plan": "ga",,\n}', [])).toMatchObject({ code: 2, stderr: expect.stringContaining('line 2') });
});
