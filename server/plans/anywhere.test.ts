import { expect, test } from 'vitest';
import { senderOf } from '@shared/accounts/agency';
import { addAgency } from '@shared/api/people';
import { getPlan, listFederalStarts, listPlanHistory, listPlans } from '@shared/api/plans';
import { setUp } from '@shared/api/session';
import { listStates } from '@shared/geography/states';
import { check } from '@shared/plans/check';
import { nextMonthlyTests } from '@shared/plans/required-tests/calendar';
import { testDraft } from '@shared/plans/required-tests/status';
import { guidedScenario } from '@shared/training/guided';
import { scenarioFaults } from '@shared/training/solve';
import { AGENCIES, PASSWORD } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

const WRITTEN = { reference: 'Order 12 of the governing body', date: '2026-06-01' };
const local = (plan, county, events = ['CEM', 'RWT'], counties = [county]) => ({
  ...{ name: `Agency ${county}`, plan, authority: 'county-ema', county, stationId: 'LOCAL' },
  authorization: { ...WRITTEN, events, counties },
});

/** One county is all of DC and of Guam, and a statewide alert needs a second person or a reason. */
const ALONE = { aloneReason: 'Nobody else is on duty.' };

const BUNDLED = {
  '01': ['al', 'aema'],
  '02': ['ak', 'des'],
  13: ['ga', 'gema'],
  37: ['nc', 'ncem'],
  39: ['oh', 'ohio-ema'],
};
const NAMED = {
  22: ['22071', 'Orleans Parish', 'America/Chicago'],
  51: ['51760', 'Richmond City', 'America/New_York'],
  '09': ['09003', 'Hartford County', 'America/New_York'],
  72: ['72127', 'San Juan Municipio', 'America/Puerto_Rico'],
  66: ['66010', 'Guam', 'Pacific/Guam'],
};

test('an agency sets up and sends in each of the 56 states and territories', { timeout: 240_000 }, async () => {
  const studio = await startStudio();
  const starts = await studio.stranger().call(listFederalStarts);
  const sent = [];
  for (const { fips, name } of listStates()) {
    const [id, authority] = BUNDLED[fips] ?? [starts.find((start) => start.name === name).id];
    const { geography } = await studio.stranger().call(getPlan, { params: { id } });
    const county = NAMED[fips]?.[0] ?? geography.counties.at(-1).fips;
    const desk = await studio.join(
      authority
        ? { name, plan: id, authority, stationId: id === 'al' || id === 'ga' ? 'STATE' : undefined }
        : local(id, county),
    );
    const { status, body } = await desk.release(desk.draft({ locations: [`0${county}`], message: 'Stay in.' }), ALONE);

    expect(status, `${name}: ${body.message}`).toBe(200);
    expect(body.headers).toEqual([expect.stringContaining(`ZCZC-CIV-CEM-0${county}+0100-0121530-`)]);
    expect(body.warnings.some(({ message }) => message.startsWith('No state plan was checked'))).toBe(!authority);
    if (NAMED[fips])
      expect([county, body.area, geography.counties.find((each) => each.fips === county).timeZone]).toEqual(
        NAMED[fips],
      );
    const plan = await desk.call(getPlan, { params: { id } });
    expect(scenarioFaults(plan, guidedScenario(plan, senderOf(desk.agency)), studio.clock.time), name).toEqual([]);
    sent.push(name);
  }
  expect(sent).toHaveLength(56);
});

test('Guam’s tests keep its own time, and any one code is enough for a guided drill', async () => {
  const studio = await startStudio();
  const desk = await studio.join(local('us-gu', '66010', ['CAE', 'RMT', 'RWT']));
  const plan = await desk.call(getPlan, { params: { id: 'us-gu' } });
  const [sender, now] = [
    { plan: 'us-gu', authority: 'county-ema', county: '66010', stationId: 'LOCAL' },
    studio.clock.time,
  ];

  const [january] = nextMonthlyTests(plan, sender, now);
  expect([january.ours, january.window.start.toISOString()]).toEqual([true, '2026-12-31T22:30:00.000Z']);
  expect(check(plan, { ...testDraft({ plan, sender, sent: [], now }, 'RWT'), mode: 'live' }, { now }).verdict).toBe(
    'allowed',
  );
  expect(guidedScenario(plan, sender).answer.event).toBe('CAE');
  expect(scenarioFaults(plan, guidedScenario(plan, sender), now)).toEqual([]);
});

test('each agency sends what it entered and no more, and the log says that no state plan was checked', async () => {
  const studio = await startStudio();
  const travis = await studio.join(local('us-tx', '48453', ['CEM'], ['48453', '48209']));
  const harris = await studio.join(local('us-tx', '48201', ['EVI']));
  const status = async (desk, changes) => (await desk.release(desk.draft(changes))).status;

  expect(await status(travis, { locations: ['048453', '048209'] })).toBe(200);
  expect(await status(travis, { locations: ['048201'] })).toBe(422);
  expect(await status(travis, { event: 'EVI' })).toBe(422);
  expect(await status(harris, {})).toBe(422);
  expect((await travis.call(listPlanHistory, { params: { id: 'us-tx' } })).map(({ summary }) => summary)).toEqual([
    expect.stringContaining('Harris County send EVI in its own county'),
    expect.stringContaining('(Order 12 of the governing body)'),
    'Started under the federal rules, with no state plan.',
  ]);
  const { summary } = await studio.context.db
    .selectFrom('log')
    .select('summary')
    .where('kind', '=', 'alert-released')
    .executeTakeFirst();
  expect(summary).toContain('No state plan was checked.');
});

test('a faulty authority is explained and leaves nothing behind, and none overrides a state’s plan', async () => {
  const studio = await startStudio();
  const account = { name: 'Test Officer', username: 'first', password: PASSWORD };
  const refusal = async (agency) =>
    (await studio.stranger().send(setUp, { body: { token: studio.token, account, agency } })).body.message;

  expect(await refusal(local('us-tx', '48453', ['CEM'], ['40109']))).toContain('"40109" is not a county of Texas');
  expect(await refusal({ ...local('us-tx', '48453'), stationId: undefined })).toContain('needs a station id');
  expect(await refusal(local('us-ga', '13121'))).toContain('no plan "us-ga"');
  expect((await studio.stranger().call(listPlans)).map(({ id }) => id)).not.toContain('us-tx');

  const host = await studio.join(AGENCIES.gema);
  expect((await host.send(addAgency, { body: local('ga', '13121') })).body.message).toContain('Amend it');
});

test.each([
  ['local-law', '48453'],
  ['state-agency', undefined],
])('two agencies of the kind %s in one place do not share their authority', async (authority, county) => {
  const studio = await startStudio();
  const agency = (name, events) => ({ ...local('us-tx', '48453', events), name, authority, county });
  const first = await studio.join(agency('First Office', ['EVI']));
  const unwritten = await first.send(addAgency, { body: { ...agency('Second Office'), authorization: undefined } });
  expect(unwritten.body.message).toContain('is that of First Office');

  const second = await studio.join(agency('Second Office', ['CEM']));
  const status = async (desk, event) => (await desk.release(desk.draft({ event, locations: ['048453'] }))).status;
  expect([await status(first, 'CEM'), await status(second, 'EVI')]).toEqual([422, 422]);
  expect([await status(first, 'EVI'), await status(second, 'CEM')]).toEqual([200, 200]);
});
