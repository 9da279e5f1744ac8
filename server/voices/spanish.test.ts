import { expect, test, vi } from 'vitest';
import { setFeed } from '@shared/api/cap';
import * as api from '@shared/api/voices';
import { readWav, writeWav } from '@shared/audio/wav';
import { join } from '@shared/same/testing/air';
import { follow, poll } from '@server/delivery/feed/testing/station';
import { sent } from '@server/follow-up/testing/sent';
import { runFlite } from '@server/speech/testing/flite';
import { hummer } from '@server/speech/testing/hummer';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

const RATE = 16_000;
const WORDS = { message: 'Stay inside.', spanishMessage: 'Llame al 911.' };
const speech = runFlite('Salga de la zona ahora mismo, por favor.').audio.samples;
const wavOf = (...pieces) => writeWav({ sampleRate: RATE, samples: join(pieces) });
const samplesOf = async (desk, id) => readWav((await desk.send(api.getVoice, { params: { id } })).bytes).value.samples;
const voiceOf = async (desk, draft) => (await desk.send(api.makeVoice, { body: { draft } })).body;
const useProgram = (command) => vi.stubEnv('EAS_SPANISH_SPEECH_COMMAND', JSON.stringify(command));

async function record(desk, draft, wav) {
  const { id } = await desk.call(api.addRecording, { body: wav });
  const answer = await desk.send(api.vouchForRecording, { params: { id }, body: { draft, language: 'es' } });
  return { id, answer, draft: { ...draft, spanishRecordingId: id } };
}

test('a recording follows the English, before the closing, and is the Spanish block’s audio', async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.athens);
  await desk.call(setFeed, { body: { on: true, address: 'https://eas.example.org' } });
  const plain = desk.draft(WORDS);
  const { voice: english } = await voiceOf(desk, plain);
  expect(english.spanishSeconds).toBeUndefined();
  const { id, draft } = await record(desk, plain, wavOf(speech));
  expect((await desk.release(draft, { voiceId: english.id })).body.message).toMatch(/other words/);
  expect((await voiceOf(desk, { ...draft, spanishMessage: 'Salga.' })).code).toBe('spanish-recording-other-words');

  const { body: alert } = await desk.release(draft);
  expect(alert.spoken).toMatch(/Stay inside\. \[In Spanish: a recording\] This concludes/);
  const { from, to } = alert.voice.spanish;
  const [whole, take] = [await samplesOf(desk, alert.voice.id), await samplesOf(desk, id)];
  expect(to - from).toBe(take.length);
  expect(take.every((sample, at) => Math.abs(sample - whole[from + at]) < 1e-3)).toBe(true);

  await desk.report(alert, { type: 'started' });
  const station = studio.stranger();
  const [{ xml }] = await poll(station);
  const links = xml.split('<language>').flatMap((block) => /<uri>(.*?)</.exec(block)?.[1] ?? []);
  const [inEnglish, inSpanish] = await Promise.all(
    links.map(async (link) => (await follow(station, link)).bytes.length),
  );
  expect(inSpanish / inEnglish).toBeCloseTo(take.length / (whole.length - take.length), 1);
});

test('a recording gets the time that the English leaves', async () => {
  const desk = await (await startStudio()).join(AGENCIES.gema);
  const draft = desk.draft(WORDS);
  const { voice } = await voiceOf(desk, draft);
  const { recordingSeconds } = await desk.call(api.getRecordingTime, { body: { draft, language: 'es' } });
  expect(120 - voice.seconds - recordingSeconds).toBeCloseTo(0.55, 1);
  const long = Array(Math.ceil((119 * RATE) / speech.length)).fill(speech);
  expect((await record(desk, draft, wavOf(...long))).answer.body.message).toMatch(/the plan leaves 1:5\d/);
});

test('a second program says it, unless that would pass the limit', async () => {
  useProgram(hummer());
  const desk = await (await startStudio()).join(AGENCIES.gema);
  const { body: alert } = await desk.release(desk.draft(WORDS));
  expect(alert.spoken).toBe('Stay inside. [In Spanish: Llame al nueve uno uno.]');
  expect((alert.voice.spanish.to - alert.voice.spanish.from) / RATE).toBeCloseTo(0.2 * 23, 0);

  const { voice } = await voiceOf(desk, desk.draft({ ...WORDS, spanishMessage: 'Salga ya. '.repeat(61) }));
  expect(voice).toEqual({
    id: expect.any(String),
    seconds: expect.closeTo(1, 0),
    notice: expect.stringMatching(/over the plan/),
  });
});

test('a program that fails holds nothing up, and the log has no Spanish', async () => {
  useProgram(['eas-no-such-program']);
  const desk = await (await startStudio()).join(AGENCIES.gema);
  expect((await voiceOf(desk, desk.draft(WORDS))).voice.notice).toMatch(/not spoken.*eas-no-such-program failed/);
  expect((await desk.release(desk.draft(WORDS))).body.spoken).toBe('Stay inside.');
});

test('a ready correction may be said in Spanish by the program, but not by a recording', async () => {
  useProgram([
    process.execPath,
    '-e',
    `process.stdout.write(Buffer.from('${Buffer.from(wavOf(speech.slice(0, 20_000))).toString('base64')}', 'base64'))`,
  ]);
  const { desk, written } = await sent({ locations: ['013000'], spanishMessage: 'Salga.' });
  const ready = await written('correction');
  expect((await desk.release((await record(desk, ready, wavOf(speech))).draft)).body.code).toBe('second-person');
  expect((await desk.release(ready)).body).toMatchObject({
    secondPerson: { kind: 'not-needed' },
    spoken: expect.stringContaining('[In Spanish: '),
  });
});
