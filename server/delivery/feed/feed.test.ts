import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { getAlert, getFollowUpDraft } from '@shared/api/alerts';
import { downloadCap, getFeed, getFeedAlert, getFeedAudio, getFeedUpdate, setFeed, setFeedOnly } from '@shared/api/cap';
import { findState } from '@shared/geography/states';
import { withoutStationId } from '@shared/same/header';
import { settleOverdue } from '@server/delivery/encoder/progress';
import { withdrawDeliveries } from '@server/release/deliveries';
import { logOf } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { has } from '@server/testing/programs';
import { startStudio } from '@server/testing/studio';
import { follow, poll } from './testing/station';

const ON = { on: true, address: 'https://eas.example.org' };

async function withFeed(agency = AGENCIES.athens) {
  const studio = await startStudio();
  const desk = await studio.join(agency);
  await desk.call(setFeed, { body: ON });
  const station = studio.stranger();
  async function release(changes = {}) {
    const { status, body } = await desk.release(desk.draft({ message: 'Stay inside.', ...changes }));
    expect(status, body.message).toBe(200);
    return body;
  }
  async function send(changes = {}) {
    const alert = await release(changes);
    await desk.report(alert, { type: 'started' });
    await desk.report(alert, { type: 'finished', proof: { kind: 'no-return-input' } });
    studio.clock.advance(60);
    return alert;
  }
  const updated = async () => /<updated>(.*?)</.exec(await station.call(getFeedUpdate))[1];
  return { ...studio, desk, station, release, send, updated };
}

test('the feed is off until the host administrator turns it on', async () => {
  const studio = await startStudio();
  const host = await studio.join(AGENCIES.athens);
  const other = await studio.join(AGENCIES.gallia, { roles: ['administrator'], mode: null });
  const status = async () => (await studio.stranger().send(getFeed)).status;
  expect((await other.send(setFeed, { body: ON })).status).toBe(403);
  expect((await host.send(setFeed, { body: { ...ON, address: 'eas.example.org' } })).body.message).toMatch(
    /such as https/,
  );
  expect(await status()).toBe(404);
  await host.call(setFeed, { body: ON });
  expect(await status()).toBe(200);
  await host.call(setFeed, { body: { ...ON, on: false } });
  expect(await status()).toBe(404);
});

test('an alert is on the feed, signed, from its release until it expires', async () => {
  const { station, clock, release, updated } = await withFeed();
  const empty = await updated();
  clock.advance(0.25);
  const alert = await release();
  const [heard, ...others] = await poll(station);
  expect(others).toEqual([]);
  expect(withoutStationId(heard.header)).toBe(withoutStationId(alert.headers[0]));
  expect(heard.text.endsWith(`. ${alert.text}`)).toBe(true);
  expect(heard.signature).toEqual({ state: 'intact', signer: 'CN=Athens County EMA' });
  expect(await station.call(getFeed)).toMatch(/<title>CEM<.*term="CEM" label="event".*term="39" label="statefips"/);
  expect(await station.call(getFeedUpdate)).not.toContain('<entry');
  const released = await updated();

  clock.advance(3600);
  expect(await poll(station)).toEqual([]);
  expect([(await follow(station, heard.link)).status, (await follow(station, heard.audio)).status]).toEqual([404, 404]);
  expect(empty < released && released < (await updated())).toBe(true);
});

test('an unchanged feed answers 304, whatever else is logged', async () => {
  const { station, desk, clock, release } = await withFeed();
  const alert = await release();
  const { etag } = (await station.send(getFeed)).headers;
  clock.advance(1);
  await desk.report(alert, { type: 'started' });
  expect(await station.send(getFeed, {}, { 'if-none-match': etag })).toMatchObject({ status: 304, body: '' });
  await desk.report(alert, { type: 'aborted' });
  expect((await station.send(getFeed, {}, { 'if-none-match': etag })).status).toBe(200);
});

test('a second server on the database serves the same bytes', async () => {
  const { station, location, release } = await withFeed();
  const second = (await startStudio({ location })).stranger();
  expect(await poll(second)).toEqual([]);
  await release();
  const [here, there] = await Promise.all([poll(station), poll(second)]);
  expect(there).toHaveLength(1);
  expect(there).toEqual(here);
});

test('several headers are several alerts', async () => {
  const { station, release } = await withFeed(AGENCIES.gema);
  const alert = await release({
    locations: findState('13')
      .counties.slice(0, 40)
      .map(({ fips }) => `0${fips}`),
  });
  expect(alert.headers).toHaveLength(2);
  expect((await poll(station)).map(({ header }) => withoutStationId(header))).toEqual(
    alert.headers.map(withoutStationId),
  );
});

test('no path serves practice', async () => {
  const { station, join } = await withFeed();
  const trainee = await join(AGENCIES.athens, { mode: 'practice' });
  const { body: alert } = await trainee.release(trainee.draft({ message: 'Stay inside.' }));
  expect(await poll(station)).toEqual([]);
  for (const id of [alert.id, `${alert.id}-1`, alert.voice.id]) {
    for (const path of [getFeedAlert, getFeedAudio])
      expect((await station.send(path, { params: { id } })).status).toBe(404);
  }
  expect((await trainee.send(downloadCap, { params: { id: alert.id, part: 1 } })).status).toBe(404);
});

test('only its own agency downloads an alert, and gets what stations get', async () => {
  const { station, desk, join, release } = await withFeed();
  const params = { id: (await release()).id, part: 1 };
  expect(await desk.call(downloadCap, { params })).toBe((await poll(station))[0].xml);
  expect((await (await join(AGENCIES.gallia)).send(downloadCap, { params })).status).toBe(404);
});

test.skipIf(!has('ffprobe'))('the voice is mono MP3 at 22.05 kHz and 64 kbit/s, and whole', async () => {
  const { station, release } = await withFeed();
  const alert = await release();
  const { headers, bytes } = await follow(station, (await poll(station))[0].audio);
  const probe = ['-v', 'error', '-show_streams', '-of', 'json', '-'];
  const [stream] = JSON.parse(
    execFileSync('ffprobe', ['-count_frames', ...probe], { input: bytes }).toString(),
  ).streams;
  expect(headers['content-type']).toBe('audio/x-ipaws-audio-mp3');
  expect(stream).toMatchObject({ codec_name: 'mp3', channels: 1, sample_rate: '22050', bit_rate: '64000' });
  const padding = (stream.nb_read_frames * 576) / 22_050 - alert.voice.seconds;
  expect(padding > 0 && padding < 0.2).toBe(true);
});

describe('what becomes of an alert', () => {
  const listed = async (station) =>
    (await poll(station)).map(({ type, references }) => [type, references?.split(',')[1]]);

  test('an aborted one is cancelled', async () => {
    const { station, desk, release } = await withFeed();
    const alert = await release();
    const [{ link }] = await poll(station);
    await desk.report(alert, { type: 'started' });
    await desk.report(alert, { type: 'aborted' });
    expect(await listed(station)).toEqual([['Cancel', `${alert.id}-1`]]);
    expect((await follow(station, link)).status).toBe(404);
  });

  test('a lapsed one is cancelled', async () => {
    const { station, clock, context, release } = await withFeed();
    const alert = await release();
    clock.advance(11);
    await settleOverdue(context, withdrawDeliveries);
    expect(await listed(station)).toEqual([['Cancel', `${alert.id}-1`]]);
  });

  test('the log says that a lapsed one was on the feed, and it can be corrected', async () => {
    const { station, desk, clock, context, release } = await withFeed();
    const { id, deliveries } = await release();
    expect(deliveries).toEqual([
      { route: 'encoder', outcome: { status: 'released' } },
      { route: 'feed', outcome: { status: 'published' } },
    ]);
    clock.advance(11);
    await settleOverdue(context, withdrawDeliveries);
    const [released, lapsed] = await logOf(desk, { subjectId: id });
    expect(released.alert.deliveries.map(({ outcome }) => outcome.status)).toEqual(['lapsed', 'cancelled']);
    expect(lapsed.summary).toMatch(/Lapsed, never played. Was on the CAP feed/);

    const ask = (kind) => desk.send(getFollowUpDraft, { params: { id }, query: { kind } });
    expect((await ask('repeat')).body.message).toMatch(/can only be corrected/);
    expect((await desk.release((await ask('correction')).body.draft)).status).toBe(200);
    expect(await listed(station)).toEqual([
      ['Cancel', `${id}-1`],
      ['Alert', undefined],
    ]);
  });

  test('its record follows the feed being turned off and on', async () => {
    const { desk, send } = await withFeed();
    const params = { id: (await send()).id };
    const onFeed = async () => (await desk.call(getAlert, { params })).deliveries[1].outcome.status;
    await desk.call(setFeed, { body: { ...ON, on: false } });
    expect(await onFeed()).toBe('removed');
    await desk.call(setFeed, { body: ON });
    expect(await onFeed()).toBe('published');
  });

  test('an update references every related message that has not expired, repeats included', async () => {
    const { station, clock, send } = await withFeed();
    const first = await send({ durationMinutes: 15 });
    const repeat = await send({ follows: { alertId: first.id, kind: 'repeat' } });
    const update = await send({ follows: { alertId: repeat.id, kind: 'update' } });
    const cited = async () => (await poll(station)).map(({ references }) => references.match(/[^,]+(?=-1,)/g));
    expect(await cited()).toEqual([[first.id, repeat.id]]);
    clock.advance(15 * 60);
    await send({ follows: { alertId: update.id, kind: 'all-clear' } });
    expect(await cited()).toEqual([[repeat.id, update.id]]);
  });

  test('one whose encoder failed stays', async () => {
    const { station, desk, release } = await withFeed();
    const alert = await release();
    await desk.report(alert, { type: 'started' });
    await desk.report(alert, { type: 'failed', reason: 'Unplugged' });
    expect(await listed(station)).toEqual([['Alert', undefined]]);
  });

  test('an update replaces it, and it does not return when the update expires', async () => {
    const { station, clock, send } = await withFeed();
    const { id } = await send();
    await send({ follows: { alertId: id, kind: 'update' }, durationMinutes: 15 });
    expect(await listed(station)).toEqual([['Update', `${id}-1`]]);
    clock.advance(20 * 60);
    expect(await listed(station)).toEqual([]);
  });

  test('one that never sounded is cancelled, and can be sent again in the same minute', async () => {
    const { station, desk, release } = await withFeed();
    const alert = await release();
    await desk.report(alert, { type: 'started' });
    await desk.report(alert, { type: 'unplayed', reason: 'The server answered too late.' });
    expect((await release()).headers).toEqual(alert.headers);
    expect((await listed(station)).sort()).toEqual([
      ['Alert', undefined],
      ['Cancel', `${alert.id}-1`],
    ]);
  });

  test.each([
    ['repeat', 0],
    ['repeat', 1],
    ['update', 0],
    ['update', 1],
  ])('correcting either of an alert and its %s cancels both (%i)', async (kind, which) => {
    const { station, send } = await withFeed();
    const first = await send();
    const both = [first, await send({ follows: { alertId: first.id, kind } })];
    await send({ follows: { alertId: both[which].id, kind: 'correction' } });
    expect(await listed(station)).toEqual([...both.map(({ id }) => ['Cancel', `${id}-1`]), ['Alert', undefined]]);
  });

  test('a corrected update stays cancelled once the alerts before it have expired', async () => {
    const { station, clock, send } = await withFeed();
    const first = await send({ durationMinutes: 15 });
    const second = await send({ follows: { alertId: first.id, kind: 'update' }, durationMinutes: 15 });
    const third = await send({ follows: { alertId: second.id, kind: 'update' }, durationMinutes: 120 });
    await send({ follows: { alertId: first.id, kind: 'correction' }, durationMinutes: 15 });
    clock.advance(3600);
    expect(await listed(station)).toEqual([['Cancel', `${third.id}-1`]]);
  });

  test('an all clear for part of its area leaves it standing', async () => {
    const { station, send } = await withFeed();
    const { id } = await send({ locations: ['039009', '039053'] });
    await send({ locations: ['039053'], follows: { alertId: id, kind: 'all-clear' } });
    expect(await listed(station)).toEqual([
      ['Alert', undefined],
      ['Alert', undefined],
    ]);
  });

  test('it returns when its correction is aborted, or its all clear is corrected', async () => {
    const { station, desk, clock, release, send } = await withFeed();
    const { id } = await send({ durationMinutes: 180 });
    const mistake = await release({ follows: { alertId: id, kind: 'correction' }, durationMinutes: 15 });
    for (const type of ['started', 'aborted']) await desk.report(mistake, { type });
    const allClear = await send({ follows: { alertId: id, kind: 'all-clear' }, durationMinutes: 30 });
    await send({ follows: { alertId: allClear.id, kind: 'correction' }, durationMinutes: 15 });
    expect((await poll(station)).filter(({ references }) => references?.includes(id))).toEqual([]);
    clock.advance(3600);
    expect((await poll(station)).map(({ link }) => link)).toEqual([expect.stringContaining(`${id}-1`)]);
  });

  test('a correction cancels it, and is a new alert', async () => {
    const { station, send } = await withFeed();
    const { id } = await send();
    await send({ follows: { alertId: id, kind: 'correction' } });
    expect(await listed(station)).toEqual([
      ['Cancel', `${id}-1`],
      ['Alert', undefined],
    ]);
  });
});

test('an agency may send by the feed alone, and the feed then cannot be turned off', async () => {
  const { station, desk, release } = await withFeed();
  await desk.call(setFeedOnly, { body: { feedOnly: true } });
  expect(await release()).toMatchObject({ delivery: 'feed', state: { status: 'published' } });
  expect(await poll(station)).toHaveLength(1);
  expect((await desk.send(setFeed, { body: { ...ON, on: false } })).body.message).toMatch(
    /only way out for Athens County EMA/,
  );
  await desk.call(setFeedOnly, { body: { feedOnly: false } });
  await desk.call(setFeed, { body: { ...ON, on: false } });
  expect((await desk.send(setFeedOnly, { body: { feedOnly: true } })).status).toBe(409);
});
