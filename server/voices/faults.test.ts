import { beforeEach, expect, test, vi } from 'vitest';
import { releaseAlert } from '@shared/api/alerts';
import * as api from '@shared/api/voices';
import { writeWav } from '@shared/audio/wav';
import { runFlite } from '@server/speech/testing/flite';
import { AGENCIES, MESSAGE } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

/** Every speech thread that has started, and the script that the next ones run in place of the voice. */
const threads = vi.hoisted(() => ({ started: [], script: undefined }));

vi.unmock('@server/speech/speaker');
vi.mock('node:worker_threads', async (original) => {
  const real = await original();
  class Worker extends real.Worker {
    constructor(source, options) {
      const speaks = String(source).includes('speech-worker');
      super(...(speaks && threads.script ? [threads.script, { eval: true }] : [source, options]));
      if (speaks) threads.started.push(this);
    }
  }
  return { ...real, Worker };
});

beforeEach(() => void Object.assign(threads, { started: [], script: undefined }));

const ask = (desk, draft, awaited) => desk.send(api.makeVoice, { body: { draft, awaited } });
const zeroVoices = async ({ db }) => {
  for (const { id, wav } of await db.selectFrom('voice_files').selectAll().execute()) {
    const zeroed = Buffer.from(wav).fill(0, 44);
    await db.updateTable('voice_files').set({ wav: zeroed }).where('id', '=', id).execute();
  }
};

async function recorded(desk, draft) {
  const { id } = await desk.call(api.addRecording, { body: writeWav(runFlite('Stay indoors for now.').audio) });
  await desk.call(api.vouchForRecording, { params: { id }, body: { draft } });
  return { ...draft, recordingId: id };
}

test("a draft in Review is spoken while another agency's job is stuck, and her older drafts are dropped", async () => {
  const studio = await startStudio();
  const [typist, officer] = [await studio.join(AGENCIES.gbi), await studio.join(AGENCIES.gema)];
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  threads.script = 'setInterval(() => {}, 1000)';
  const stuck = ask(typist, typist.draft());
  await vi.waitUntil(() => threads.started.length === 1, 10_000);
  threads.script = undefined;

  const drafts = ['Stay', 'Stay in'].map((message) => ask(officer, officer.draft({ message })));
  expect((await Promise.race(drafts)).body.code).toBe(api.SUPERSEDED);
  expect((await ask(officer, officer.draft({ message: 'Stay indoors.' }), true)).body.voice.seconds).toBeGreaterThan(0);
  expect((await Promise.all(drafts)).map(({ status }) => status)).toEqual([409, 409]);

  await threads.started[0].terminate();
  expect((await stuck).status).toBe(503);
});

test('a dead voice is named, and the way round it that is given works', async () => {
  const desk = await (await startStudio()).join(AGENCIES.athens);
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  threads.script = 'throw new Error("flite.wasm is missing")';
  const { status, body } = await ask(desk, desk.draft());
  expect([status, body.message]).toEqual([503, expect.stringMatching(/voice is not working \(flite.wasm is missing/)]);

  const [opening, closing] = [...body.message.matchAll(/"([^"]+)"/g)].map((match) => match[1]);
  const draft = await recorded(desk, desk.draft({ message: `${opening} ${MESSAGE} ${closing}` }));
  expect((await desk.release(draft)).status).toBe(200);
});

test('a thread that dies between jobs is replaced', async () => {
  const desk = await (await startStudio()).join(AGENCIES.gema);
  await ask(desk, desk.draft({ message: 'Go.' }));
  await threads.started[0].terminate();
  expect((await ask(desk, desk.draft({ message: 'Stay.' }))).status).toBe(200);
});

test('a voice that is damaged in the database is neither played nor released, and is made again', async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.gema);
  const order = await desk.order(desk.draft());
  await zeroVoices(studio.context);
  expect((await desk.send(api.getVoice, { params: { id: order.voiceId } })).body.message).toMatch(/damaged/);
  expect((await desk.send(releaseAlert, { body: order })).body.message).toMatch(/damaged/);

  expect((await ask(desk, order.draft)).body.voice.id).toBe(order.voiceId);
  expect((await desk.send(releaseAlert, { body: order })).status).toBe(200);
});

test('a damaged recording must be made again', async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.gema);
  const draft = await recorded(desk, desk.draft());
  await zeroVoices(studio.context);
  expect((await ask(desk, draft)).body.code).toBe(api.RECORDING_PROBLEMS.en.gone);
});

test('text that swells when it is normalized is refused before it is read', async () => {
  const desk = await (await startStudio()).join(AGENCIES.gema);
  const body = { draft: desk.draft({ message: '…'.repeat(10_000) }) };
  expect((await desk.send(api.getSpokenForm, { body })).body.message).toMatch(/far more than 2:00/);
});
