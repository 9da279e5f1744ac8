import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyAmendment, applyImport, previewAmendment, previewImport } from '@shared/api/plan-changes';
import { getPlan, getPlanVersion, listPlanHistory, listPlans, listSentTests } from '@shared/api/plans';
import { fileOf, MAX_PLAN_FILE_BYTES } from '@shared/plans/plan';
import { bundled, planFrom } from '@shared/plans/testing/plans';
import { readAlerts } from '@server/alerts/store';
import { storeBundledPlans } from '@server/plans/store';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

const STATION = { name: 'Example Radio', plan: 'ga', authority: 'broadcaster', stationId: 'EXAMPLE' };
const WEEKLY = { event: 'RWT', durationMinutes: 15, message: undefined };
const georgia = { params: { id: 'ga' } };

const amendment = (change, date = '2027-01-04') => ({
  ...georgia,
  body: { reference: 'Memo 7', date, changes: [change] },
});
const ADD_LAE = amendment({ kind: 'add-code', event: 'LAE' });
const bytesOf = (file) => ({ body: new TextEncoder().encode(JSON.stringify(file)) });

async function amendNow(desk, input) {
  const { basedOn } = await desk.call(previewAmendment, input);
  return desk.call(applyAmendment, { ...input, query: { basedOn } });
}

test('an amendment binds the next release, while an old alert keeps its version', async () => {
  const studio = await startStudio();
  const desk = await studio.join(STATION);
  const old = (await desk.release(desk.draft(WEEKLY))).body;
  const withdrawal = amendment({ kind: 'withdraw', authority: 'broadcaster', events: ['RWT'] });

  await desk.call(previewAmendment, withdrawal);
  expect((await desk.call(getPlan, georgia)).version).toBe(old.planVersion);
  const { version } = await amendNow(desk, withdrawal);

  studio.clock.advance(120);
  expect(await desk.release(desk.draft(WEEKLY))).toMatchObject({
    status: 422,
    body: { message: expect.stringContaining('Memo 7') },
  });
  expect((await readAlerts(studio.context, [old.id]))[0].planVersion).toBe(old.planVersion);
  expect(await desk.call(getPlanVersion, { params: { id: 'ga', version: old.planVersion } })).toEqual(bundled('ga'));
  expect(await desk.call(listPlanHistory, georgia)).toMatchObject([
    { version, person: desk.person.name },
    { version: old.planVersion, person: '' },
  ]);
  const logged = await studio.context.db
    .selectFrom('log')
    .select('summary')
    .where('kind', '=', 'plan-changed')
    .execute();
  expect(logged).toEqual([{ summary: expect.stringContaining('Withdraws RWT') }]);
});

test('only the host’s administrator may change a plan', async () => {
  const studio = await startStudio();
  await studio.join(AGENCIES.gema);
  const county = await studio.join(AGENCIES.fulton, { roles: ['administrator', 'originator'] });
  const query = { basedOn: bundled('ga').version };
  expect((await county.send(applyAmendment, { ...ADD_LAE, query })).status).toBe(403);
  expect((await county.send(applyImport, { ...bytesOf(fileOf(bundled('ga'))), query })).status).toBe(403);
  expect((await studio.stranger().send(applyAmendment, { ...ADD_LAE, query })).status).toBe(401);
});

test('a stale preview, a future date and an amendment that changes nothing are refused', async () => {
  const desk = await (await startStudio()).join(AGENCIES.gema);
  const { basedOn } = await desk.call(previewAmendment, ADD_LAE);
  await amendNow(desk, amendment({ kind: 'add-code', event: 'EVI' }));
  expect((await desk.send(applyAmendment, { ...ADD_LAE, query: { basedOn } })).status).toBe(409);

  const refusal = async (input) => (await desk.send(previewAmendment, input)).body.message;
  expect(await refusal(amendment({ kind: 'add-code', event: 'LAE' }, '2027-01-13'))).toContain('applies at once');
  expect(await refusal(amendment({ kind: 'grant', authority: 'gema', events: ['CEM'] }))).toContain('change nothing');
});

test('an imported plan survives a restart, and its agencies send under it', async () => {
  const first = await startStudio();
  const host = await first.join(AGENCIES.gema);
  const body = new Uint8Array(Buffer.from(`\uFEFF${readFileSync('docs/example-plan.json', 'utf8')}`, 'utf16le'));
  const { basedOn, changes } = await host.call(previewImport, { body });
  expect(changes).toContain('County EMA (each county), EVI: requests through State EMA.');
  const { version } = await host.call(applyImport, { body, query: { basedOn } });

  const desk = await first.join({ ...STATION, plan: 'de-example' });
  const { body: alert } = await desk.release(desk.draft({ ...WEEKLY, locations: ['010005'] }));
  expect(alert).toMatchObject({ planVersion: version, area: 'Sussex County' });

  const second = await startStudio({ location: first.location });
  expect((await second.stranger().call(listPlans)).map(({ id }) => id)).toEqual([
    'al',
    'ak',
    'de-example',
    'ga',
    'nc',
    'oh',
    'oh-se',
  ]);
});

test('a file with an id of its own is not taken to replace the plan that her agency is under', async () => {
  const desk = await (await startStudio()).join(AGENCIES.gema);
  const file = JSON.parse(readFileSync('shared/plans/data/ga.json', 'utf8'));
  const body = new TextEncoder().encode(JSON.stringify({ ...file, id: 'ga-new' }));
  expect((await desk.call(previewImport, { body })).cautions).toEqual([expect.stringContaining('make its "id" "ga"')]);
});

test('a faulty file is refused whole, and the plan in force stays', async () => {
  const desk = await (await startStudio()).join(AGENCIES.gema);
  const file = fileOf(bundled('ga'));
  const query = { basedOn: bundled('ga').version };
  const example = JSON.parse(readFileSync('docs/example-plan.json', 'utf8'));
  for (const [input, status, words] of [
    [bytesOf({ ...file, edition: '2027', seat: '13041' }), 422, 'seat: "13041" is not a county of Georgia'],
    [bytesOf({ ...example, id: 'ga' }), 422, 'is the plan of Georgia'],
    [bytesOf(file), 422, 'already in force'],
    [{ body: new Uint8Array(MAX_PLAN_FILE_BYTES + 1) }, 413, '512 KB'],
  ]) {
    expect(await desk.send(applyImport, { ...input, query })).toMatchObject({
      status,
      body: { message: expect.stringContaining(words) },
    });
  }
  expect(await desk.call(listPlanHistory, georgia)).toHaveLength(1);
});

test('the preview names the agencies that a change would leave unable to send', async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.gema);
  await studio.join(STATION);
  await studio.join(AGENCIES.fulton);
  const file = fileOf(bundled('ga'));
  const authorities = file.authorities.filter(({ id }) => id !== 'broadcaster');
  expect((await desk.call(previewImport, bytesOf({ ...file, authorities }))).cautions).toEqual([
    'Example Radio will have no place in the plan, and will not be able to send.',
  ]);
  const grant = amendment({ kind: 'grant', authority: 'county-ema', county: '13121', events: ['CEM'] });
  expect((await desk.call(previewAmendment, grant)).cautions).toEqual([
    expect.stringContaining('Fulton County EMA will need a station id'),
  ]);
});

test('an upgrade replaces an untouched plan, and leaves an amended one', async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.gema);
  const { version } = await amendNow(desk, ADD_LAE);
  await storeBundledPlans(
    studio.context,
    ['ga', 'nc'].map((id) => planFrom({ ...fileOf(bundled(id)), edition: '2028' })),
  );
  expect((await desk.call(getPlan, georgia)).version).toBe(version);
  expect(await desk.call(listPlanHistory, { params: { id: 'nc' } })).toMatchObject([
    { summary: expect.stringContaining('2028') },
    { version: bundled('nc').version },
  ]);
});

test('only an agency’s own live test that played to its end counts as sent', async () => {
  const studio = await startStudio();
  const desk = await studio.join(STATION);
  const play = async (who, outcome) => {
    studio.clock.advance(60);
    const { body: alert } = await who.release(who.draft({ ...WEEKLY, stationId: 'EXAMPLE' }));
    await who.report(alert, { type: 'started' });
    expect((await who.report(alert, outcome)).status).toBe(200);
    return alert;
  };
  const finished = { type: 'finished', proof: { kind: 'no-return-input' } };
  await play(desk, { type: 'aborted' });
  await play(await studio.join(STATION, { mode: 'practice' }), finished);
  await play(await studio.join({ ...STATION, name: 'Other Radio' }), finished);
  const { issuedAt } = await play(desk, finished);
  expect(await desk.call(listSentTests)).toEqual({
    since: '2027-01-12T15:30:00.000Z',
    sent: [{ event: 'RWT', issuedAt, locations: ['013001'] }],
  });
});
