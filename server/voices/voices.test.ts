import { createHash } from 'node:crypto';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { releaseAlert } from '@shared/api/alerts';
import { chooseMode } from '@shared/api/session';
import * as api from '@shared/api/voices';
import { audioSeconds, readWav, writeWav } from '@shared/audio/wav';
import { burst, join } from '@shared/same/testing/air';
import { runFlite } from '@server/speech/testing/flite';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { addVoice, readVoice } from './store';

const HOUR_SECONDS = 3600;
const speech = runFlite('Stay indoors and shut your windows.').audio.samples;
const wavOf = (...pieces) => writeWav({ sampleRate: 16_000, samples: join(pieces) });
const voiceOf = async (desk, draft) => (await desk.call(api.makeVoice, { body: { draft } })).voice;
const hear = (desk, id) => desk.send(api.getVoice, { params: { id } });

/** The draft, with a recording of its message. */
async function recorded(desk, draft, wav = wavOf(speech)) {
  const { id } = await desk.call(api.addRecording, { body: wav });
  await desk.call(api.vouchForRecording, { params: { id }, body: { draft } });
  return { ...draft, recordingId: id };
}

describe('the built-in voice', () => {
  it('is stored under its hash, and released with its measured length', async () => {
    const desk = await (await startStudio()).join(AGENCIES.athens);
    const { body: alert } = await desk.release(desk.draft({ voiceSeconds: 1 }));
    const { bytes } = await hear(desk, alert.voice.id);
    expect(createHash('sha256').update(bytes).digest('hex')).toBe(alert.voice.id);
    expect(alert.draft.voiceSeconds).toBe(audioSeconds(readWav(bytes).value));
  });

  it('is not made for an alert that is bursts alone', async () => {
    const desk = await (await startStudio()).join(AGENCIES.gema);
    expect(await voiceOf(desk, desk.draft({ event: 'RWT' }))).toBeUndefined();
  });

  it.each([
    ['9 '.repeat(2000), /far more than 2:00/],
    ['🚨 …', /nothing to say/],
  ])('refuses a message that it cannot say (%#)', async (message, reason) => {
    const desk = await (await startStudio()).join(AGENCIES.gema);
    const answer = await desk.send(api.makeVoice, { body: { draft: desk.draft({ message }) } });
    expect([answer.status, answer.body.message]).toEqual([422, expect.stringMatching(reason)]);
  });

  it("stands in for the server's speech program when that fails, and says so", async () => {
    vi.stubEnv('EAS_SPEECH_COMMAND', '["eas-no-such-program"]');
    onTestFinished(() => vi.unstubAllEnvs());
    const desk = await (await startStudio()).join(AGENCIES.athens);
    expect((await voiceOf(desk, desk.draft())).notice).toMatch(/eas-no-such-program failed/);
    expect((await desk.release(desk.draft())).status).toBe(200);
  });
});

it('releases only a voice that this agency made, in this mode, for these words', async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.athens);
  const neighbor = await studio.join(AGENCIES.gallia);
  const trainee = await studio.join(AGENCIES.athens, { mode: 'practice' });
  const draft = desk.draft();
  const refusal = async (voiceId) =>
    (await desk.send(releaseAlert, { body: { idempotencyKey: crypto.randomUUID(), draft, voiceId } })).body.message;

  expect(await refusal(undefined)).toMatch(/no voice was given/);
  expect(await refusal((await voiceOf(neighbor, neighbor.draft())).id)).toMatch(/not one that this agency has/);
  expect(await refusal((await voiceOf(trainee, trainee.draft())).id)).toMatch(/not one that this agency has/);
  expect(await refusal((await recorded(desk, draft)).recordingId)).toMatch(/not one that this agency has/);
  expect(await refusal((await voiceOf(desk, desk.draft({ message: 'All is well.' }))).id)).toMatch(/other words/);
  expect(await refusal((await voiceOf(desk, await recorded(desk, draft))).id)).toMatch(/other words/);
});

it('lets another agency hear a voice only once it has gone out live', async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.athens);
  const neighbor = await studio.join(AGENCIES.gallia);
  const { id } = await voiceOf(desk, desk.draft());
  expect((await hear(neighbor, id)).status).toBe(404);
  await desk.release(desk.draft());
  expect((await hear(neighbor, id)).status).toBe(200);
  expect((await hear(studio.stranger(), id)).status).toBe(401);
});

describe('a recording', () => {
  it.each([
    ['live', AGENCIES.gema, false],
    ['live', AGENCIES.athens, true],
    ['practice', AGENCIES.ncem, true],
  ])('goes out whole, within any sentences that are added (%s, %#)', async (mode, agency, hasSentences) => {
    const desk = await (await startStudio()).join(agency, { mode });
    const draft = await recorded(desk, desk.draft());
    const { body: alert } = await desk.release(draft);
    const take = (await hear(desk, draft.recordingId)).bytes.subarray(44);
    const whole = (await hear(desk, alert.voice.id)).bytes.subarray(44);
    const [before, after] = [whole.indexOf(take), whole.length - whole.indexOf(take) - take.length];
    if (hasSentences) expect(Math.min(before, after) / 32_000).toBeGreaterThan(1.5);
    else expect([before, after]).toEqual([0, 0]);
  });

  it('is refused when it is silent, holds a burst, or is no WAV file', async () => {
    const desk = await (await startStudio()).join(AGENCIES.athens);
    const refusal = async (body) => (await desk.send(api.addRecording, { body })).body.message;
    expect(await refusal(wavOf(new Float32Array(48_000)))).toMatch(/silent/);
    expect(await refusal(wavOf(speech, burst('NNNN', 16_000)))).toMatch(/EAS data tones/);
    expect(await refusal(Buffer.from('Not a sound at all'))).toMatch(/not a WAV file/);
  });

  it("is refused, and not cut, when the plan's sentences would take it over the limit", async () => {
    const desk = await (await startStudio()).join(AGENCIES.athens);
    const draft = desk.draft();
    const { recordingSeconds } = await desk.call(api.getRecordingTime, { body: { draft } });
    const lasting = (seconds) =>
      wavOf(speech, new Float32Array(Math.round(16_000 * seconds) - 2 * speech.length), speech);
    expect(recordingSeconds).toBeLessThan(117);

    await expect(recorded(desk, draft, lasting(recordingSeconds + 1))).rejects.toThrow(/never cuts/);
    const { body: alert } = await desk.release(await recorded(desk, draft, lasting(recordingSeconds - 1)));
    expect(alert.voice.seconds).toBeCloseTo(119, 0);
  });

  it('must be vouched for again when the words change, but not the punctuation', async () => {
    const desk = await (await startStudio()).join(AGENCIES.athens);
    const draft = await recorded(desk, desk.draft({ message: 'Leave now, by SR 7.' }));
    const make = (changes) => desk.send(api.makeVoice, { body: { draft: { ...draft, ...changes } } });
    expect((await make({ message: 'LEAVE NOW by SR-7!' })).status).toBe(200);
    const message = 'Leave now, by SR 8.';
    expect((await make({ message })).body.code).toBe(api.RECORDING_PROBLEMS.en.otherWords);
    await desk.call(api.vouchForRecording, {
      params: { id: draft.recordingId },
      body: { draft: { ...draft, message } },
    });
    expect((await make({ message })).status).toBe(200);
  });

  it('cannot be carried from Practice into Live', async () => {
    const desk = await (await startStudio()).join(AGENCIES.athens, { mode: 'practice' });
    const { recordingId } = await recorded(desk, desk.draft());
    await desk.call(chooseMode, { body: { mode: 'live' } });
    const body = { draft: desk.draft({ mode: 'live', recordingId }) };
    expect((await desk.send(api.makeVoice, { body })).body.code).toBe(api.RECORDING_PROBLEMS.en.gone);
    expect((await desk.send(api.vouchForRecording, { params: { id: recordingId }, body })).status).toBe(422);
  });
});

it("keeps each agency's pronunciations, and speaks with them", async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.athens);
  const neighbor = await studio.join(AGENCIES.gallia);
  const trainee = await studio.join(AGENCIES.athens, { roles: ['trainee'], mode: 'practice' });
  const draft = desk.draft({ message: 'Leave Chauncey now.' });
  const before = await voiceOf(desk, draft);

  await desk.call(api.savePronunciation, { body: { written: 'chauncey', spoken: 'wrong' } });
  const entry = { written: 'Chauncey', spoken: 'chan-see' };
  await desk.call(api.savePronunciation, { body: entry });
  expect(await trainee.call(api.listPronunciations)).toEqual([entry]);
  expect(await neighbor.call(api.listPronunciations)).toEqual([]);
  expect((await trainee.send(api.savePronunciation, { body: entry })).status).toBe(403);
  expect((await desk.call(api.getSpokenForm, { body: { draft } })).spoken).toContain('Leave chan-see now.');
  expect((await voiceOf(desk, draft)).id).not.toBe(before.id);

  await desk.call(api.removePronunciation, { query: { written: 'CHAUNCEY' } });
  expect((await voiceOf(desk, draft)).id).toBe(before.id);
});

describe('voices that no alert uses', () => {
  /** Stores a tiny voice, which is when pruning is done. */
  async function storeAnother({ context }, desk, number = 0) {
    const label = { agencyId: desk.agency.id, mode: 'live', kind: 'whole', words: '', recipe: '', notice: null };
    return (await addVoice(context, desk, label, { sampleRate: 16_000, samples: Float32Array.of(number / 1000) })).id;
  }
  const stored = ({ context }, ids) => Promise.all(ids.map(async (id) => Boolean(await readVoice(context, id))));

  it('go after six hours, or thirty days for a recording', async () => {
    const studio = await startStudio();
    const desk = await studio.join(AGENCIES.athens);
    const sent = (await desk.release(desk.draft())).body.voice.id;
    const unsent = (await voiceOf(desk, desk.draft({ message: 'Half a thought' }))).id;
    const { recordingId } = await recorded(desk, desk.draft());

    for (const [hours, kept] of [
      [5, [true, true, true]],
      [2, [true, true, false]],
      [30 * 24, [true, false, false]],
    ]) {
      studio.clock.advance(hours * HOUR_SECONDS);
      await storeAnother(studio, desk);
      expect(await stored(studio, [sent, recordingId, unsent])).toEqual(kept);
    }
  });

  it('are never more than a hundred', async () => {
    const studio = await startStudio();
    const desk = await studio.join(AGENCIES.athens);
    const ids = [];
    for (let number = 0; number < 102; number++) {
      studio.clock.advance(1);
      ids.push(await storeAnother(studio, desk, number));
    }
    expect(await stored(studio, ids)).toEqual([false, false, ...Array(100).fill(true)]);

    studio.clock.advance(-HOUR_SECONDS);
    expect(await stored(studio, [await storeAnother(studio, desk, 102)]), 'with the clock set back').toEqual([true]);
  });
});

it('lists its guesses, until the alert or the agency settles each', async () => {
  const desk = await (await startStudio()).join(AGENCIES.athens);
  const draft = desk.draft({ message: 'Zqorn Road is 3/4 closed.' });
  const unsure = async (asked) =>
    (await desk.call(api.getSpokenForm, { body: { draft: asked } })).unsure.map(({ written }) => written);
  expect(await unsure(draft)).toEqual(['Zqorn', '3/4']);
  await desk.call(api.savePronunciation, { body: { written: 'Zqorn', spoken: 'zorn' } });
  const settled = { ...draft, pronunciations: [{ written: '3/4', spoken: 'mostly' }] };
  expect(await unsure(settled)).toEqual([]);

  expect((await desk.release(settled, { voiceId: (await voiceOf(desk, draft)).id })).body.message).toMatch(
    /other words/,
  );
  expect((await desk.release(settled)).body.spoken).toContain('Zorn Road is mostly closed.');
  const swollen = { ...draft, message: 'a '.repeat(1000), pronunciations: [{ written: 'a', spoken: '1'.repeat(120) }] };
  expect((await desk.send(api.getSpokenForm, { body: { draft: swollen } })).body.message).toMatch(/far more than/);
});
