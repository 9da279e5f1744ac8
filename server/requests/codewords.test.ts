import { expect, test } from 'vitest';
import { getRequestSettings, loadCodewords, listTakers } from '@shared/api/requests';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { ask, inbox, logOf } from './testing/desks';

const STATION = { name: 'Test LP-1', plan: 'nc', authority: 'lp-station', stationId: 'TEST/FM' };

async function northCarolina(agency = AGENCIES.ncem, list = 'Marigold\nBlue Heron') {
  const studio = await startStudio();
  const taker = await studio.join(agency);
  const wake = await studio.join(AGENCIES.wake, { roles: ['originator', 'administrator'] });
  if (list) await taker.call(loadCodewords, { body: Buffer.from(list) });
  const offer = (codeword, reason = 'Chlorine leak') => ask(wake, wake.draft(), { reason, codeword });
  return { studio, taker, wake, offer };
}

test('a wrong codeword is refused and logged for both, and no codeword is stored or shown', async () => {
  const { studio, taker, wake, offer } = await northCarolina();
  await wake.call(loadCodewords, { body: Buffer.from('daffodil') });
  const answers = [await offer('daffodil'), await offer(''), await offer('marigold', ''), await offer(' BLUE  heron')];
  expect(answers.map(({ status }) => status)).toEqual([403, 422, 422, 200]);
  expect(await inbox(taker)).toMatchObject([{ codeword: 'accepted' }]);
  for (const desk of [taker, wake]) expect(await logOf(desk, { kind: 'request-refused' })).toHaveLength(1);

  const settings = await taker.call(getRequestSettings);
  expect(settings.codewords.count).toBe(2);
  const tables = ['log', 'settings', 'requests', 'guesses'];
  const stored = await Promise.all(tables.map((table) => studio.context.db.selectFrom(table).selectAll().execute()));
  expect(JSON.stringify([answers.map(({ body }) => body), settings, stored])).not.toMatch(/marigold|heron|daffodil/i);
});

test('guesses are throttled, even when made all at once', async () => {
  const { studio, offer } = await northCarolina();
  const guesses = await Promise.all(Array.from({ length: 8 }, (_, index) => offer(`guess ${index}`)));
  expect(guesses.map(({ status }) => status).sort()).toEqual([403, 403, 403, 403, 403, 429, 429, 429]);
  expect((await offer('marigold')).status).toBe(429);
  studio.clock.advance(5);
  expect((await offer('marigold')).status).toBe(200);
});

test('a new list replaces the old, and a faulty one replaces nothing', async () => {
  const { taker, offer } = await northCarolina();
  await taker.call(loadCodewords, { body: Buffer.from('juniper') });
  expect((await taker.send(loadCodewords, { body: Buffer.from('1,aster') })).status).toBe(422);
  expect([(await offer('marigold')).status, (await offer('juniper')).status]).toEqual([403, 200]);
});

test('with no list loaded, a request goes marked as unchecked', async () => {
  const { offer } = await northCarolina(AGENCIES.ncem, '');
  expect((await offer('marigold')).body.codeword).toBe('unchecked');
});

test('a local primary station sends on request only with the six facts recorded', async () => {
  const { studio, taker, offer } = await northCarolina(STATION);
  const directed = (changes) =>
    taker.release(taker.draft({ directedBy: 'county-ema', locations: ['037183'], ...changes }));
  expect((await directed()).body.message).toMatch(/record who asked/);
  const storm = (await taker.release(taker.draft({ event: 'TOR' }))).body;
  expect((await directed({ follows: { alertId: storm.id, kind: 'update' } })).body.message).toMatch(
    /keeps its alert’s code/,
  );

  const { id } = (await offer('marigold')).body;
  studio.clock.advance(90);
  expect((await directed({ requestId: id, directedBy: 'ncem' })).status).toBe(422);
  expect((await directed({ requestId: id })).status).toBe(200);
  expect((await logOf(taker, { subjectId: id })).at(-1).details.recorded).toEqual({
    'Requested by': 'Test Officer 2, Wake County EMA',
    'Time of request': '2027-01-12T15:30:00.000Z',
    'Reason for request': 'Chlorine leak',
    'FIPS codes entered': '037183',
    'Time of activation': '2027-01-12T15:31:30.000Z',
    Codeword: 'Approved',
  });
});

test('a station that names its county is offered only within its local area', async () => {
  const studio = await startStudio();
  const wake = await studio.join(AGENCIES.wake);
  await studio.join({ ...STATION, name: 'Test station in Durham', county: '37063' });
  await studio.join({ ...STATION, name: 'Test station in Buncombe', county: '37021' });
  const takers = JSON.stringify(await wake.call(listTakers, { body: { draft: wake.draft() } }));
  expect(takers).toContain('in Durham');
  expect(takers).not.toContain('in Buncombe');
});
