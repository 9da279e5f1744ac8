import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { getVoice } from '@shared/api/voices';
import { tone } from '@shared/audio/testing/signals';
import { readWav, writeWav } from '@shared/audio/wav';
import { burst, join } from '@shared/same/testing/air';
import { runFlite } from '@server/speech/testing/flite';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { chooseDevices, EOMS, loggedAlert, transmission, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, review, sitDown, transmit } from './support/steps';

const MESSAGE = 'Stay indoors and shut your windows until we say the air is clear.';
const RATE = 16_000;
/** About four seconds. */
const speech = runFlite(MESSAGE).audio.samples;

const panel = (page) => page.getByRole('group', { name: 'Voice' });
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const upload = (page, path) => panel(page).locator('input[type=file]').setInputFiles(path);

function saved(name, ...pieces) {
  const path = test.info().outputPath(name);
  writeFileSync(path, writeWav({ sampleRate: RATE, samples: join(pieces) }));
  return path;
}

/** In Georgia, whose plan adds no sentences, so the voice is the recording alone. */
async function composeCem(page, studio, message = MESSAGE) {
  const desk = await studio.join(AGENCIES.gema);
  await sitDown(page, desk);
  await chooseDevices(page);
  await compose(page, { counties: ['Fulton'], message });
  return desk;
}

/** How alike two sounds are in their rise and fall, from 0 to 1, wherever in `heard` the `original` lies. */
function likeness(heard, heardRate, original) {
  const outline = (samples, frame) =>
    Array.from({ length: Math.floor(samples.length / frame) }, (_, index) =>
      Math.hypot(...samples.subarray(index * frame, (index + 1) * frame)),
    );
  const centred = (values) => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    const size = Math.hypot(...values.map((value) => value - mean)) || 1;
    return values.map((value) => (value - mean) / size);
  };
  const short = centred(outline(original, RATE / 100).slice(30, -30));
  const long = outline(heard, heardRate / 100);
  const scores = long
    .slice(short.length)
    .map((_, at) =>
      centred(long.slice(at, at + short.length)).reduce((sum, value, index) => sum + value * short[index], 0),
    );
  return Math.max(...scores);
}

test('a voice from the microphone goes on air, and is replayed from the log @story', async ({
  page,
  studio,
  pulse,
}) => {
  const desk = await composeCem(page, studio);
  await press(panel(page), 'Record');
  const dialog = page.getByRole('dialog', { name: 'Record the message' });
  await expect(dialog.getByLabel('Your script')).toHaveText(MESSAGE);

  await press(dialog, 'Start recording');
  await expect(dialog.getByRole('timer')).toHaveText(/1:5[0-7] left/);
  await press(dialog, 'Stop recording');
  await expect(dialog.getByRole('alert')).toContainText('This recording is silent');

  await press(dialog, 'Record again');
  const speaking = pulse.play(
    'room',
    saved(
      'room.wav',
      new Float32Array(2 * RATE),
      speech.map((sample) => sample / 10),
      new Float32Array(RATE),
    ),
  );
  await expect(dialog.getByRole('meter')).toHaveAttribute('aria-valuetext', /dBFS/);
  await speaking;
  await press(dialog, 'Stop recording');
  await expect(dialog.getByText('This take lasts 0:04.')).toBeVisible();
  await expectAccessible(page);
  await press(dialog, 'Use this take');
  await page.reload();
  await expect(panel(page)).toContainText(/Your recording 0:0[45] of 2:00/);

  const encoder = await pulse.record('encoder');
  await review(page);
  await transmit(page);
  await expect(transmission(page)).toContainText('Played', WHOLE_ALERT);
  const alert = await loggedAlert(desk);
  const stored = readWav((await desk.send(getVoice, { params: { id: alert.voice.id } })).bytes).value.samples;
  await encoder.stop();
  expect(alert.draft.recordingId).toBe(alert.voice.id);
  expect(likeness(stored, RATE, speech)).toBeGreaterThan(0.8);
  expect(likeness(encoder.samples(), 48_000, stored)).toBeGreaterThan(0.9);
  expect(encoder.decoded()).toEqual([alert.headers[0], ...EOMS]);

  await page.goto(`/alerts/${alert.id}`);
  const [speakers, idleEncoder] = [await pulse.record('speakers'), await pulse.record('encoder')];
  await press(page, 'Replay voice');
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Replay voice' })).toBeVisible();
  expect(likeness((await speakers.stop()).samples(), 48_000, stored)).toBeGreaterThan(0.9);
  expect((await idleEncoder.stop()).peak()).toBe(0);
});

test('a recording is uploaded in any common format', async ({ page, studio }) => {
  test.skip(spawnSync('ffmpeg', ['-version']).status !== 0, 'ffmpeg is not installed');
  await composeCem(page, studio);
  const original = saved('original.wav', new Float32Array(RATE), speech, new Float32Array(RATE));
  for (const [name, ...options] of [
    ['deep.wav', '-ar', '96000', '-c:a', 'pcm_s24le', '-af', 'pan=stereo|c0=c0|c1=-1*c0'],
    ['double.wav', '-ar', '8000', '-c:a', 'pcm_f64le'],
    ['loud.mp3', '-ar', '44100', '-af', 'volume=2'],
    ['phone.m4a', '-ar', '48000', '-ac', '2'],
    ['studio.ogg', '-ar', '22050'],
  ]) {
    const path = test.info().outputPath(name);
    execFileSync('ffmpeg', ['-v', 'error', '-i', original, ...options, path]);
    await upload(page, path);
    await expect(panel(page), name).toContainText(/Your recording 0:0[45] of/);
    await press(panel(page), 'Use built-in');
    await expect(panel(page)).toContainText('Built-in voice');
  }
});

test('an unfit upload is refused with its cause, and a changed message is noticed', async ({ page, studio }) => {
  await composeCem(page, studio);
  await upload(page, saved('good.wav', speech, speech));
  await expect(panel(page)).toContainText(/Your recording 0:0[89] of/);

  const notes = test.info().outputPath('notes.mp3');
  writeFileSync(notes, MESSAGE);
  for (const [path, cause] of [
    [saved('silent.wav', new Float32Array(3 * RATE)), 'is silent'],
    [saved('long.wav', ...Array(32).fill(speech)), 'the plan leaves 2:00'],
    [saved('off-air.wav', speech, burst('NNNN', RATE)), 'EAS data tones at 0:04'],
    [saved('weather.wav', tone(1050, 3, RATE), speech), 'the attention signal at 0:00'],
    [notes, 'cannot read that file as sound'],
  ]) {
    await upload(page, path);
    await expect(panel(page).getByRole('alert')).toContainText(cause);
    await expect(panel(page)).toContainText(/Your recording 0:0[89] of/);
  }

  await page.getByLabel('Message', { exact: true }).fill('Go outdoors now.');
  await expect(panel(page)).toContainText('The message has changed since it was recorded');
  await expectAccessible(page);
  await press(panel(page), 'It still matches');
  await expect(panel(page)).toContainText(/Your recording 0:0[89] of/);
});

test("the spoken form is shown, and follows the agency's pronunciations", async ({ page, studio, pulse }) => {
  await composeCem(page, studio, 'LEAVE CAIRO BY I-75 BEFORE 5:30 PM.');
  await press(panel(page), 'Pronunciation');
  const spoken = page.getByRole('dialog').getByLabel('Spoken form');
  await expect(spoken).toHaveText('Leave cairo by I seventy-five before five thirty P-M.');
  await page.getByLabel('Written').fill('Cairo');
  await page.getByLabel('Sounds like').fill('KAY-roe');
  await press(page.getByRole('dialog'), 'Save');
  await expect(spoken).toContainText('Leave kay-roe by');
  await expectAccessible(page);

  await page.goto('/settings/pronunciations');
  const speakers = await pulse.record('speakers');
  await press(page, 'Listen to Cairo');
  await expect.poll(() => speakers.peak()).toBeGreaterThan(0.01);
  await speakers.stop();
  await expectAccessible(page);
  await press(page, 'Edit Cairo');
  await expect(page.getByLabel('Written')).not.toBeEditable();
  await press(page, 'Cancel');
  await expect(page.getByLabel('Written')).toBeEditable();
  await press(page, 'Remove Cairo');
  await expect(page.getByText('None yet.')).toBeVisible();
});

test('a microphone that the browser refuses is explained', async ({ page, studio, context }) => {
  await composeCem(page, studio);
  await context.clearPermissions();
  await context.grantPermissions([]);
  await press(panel(page), 'Record');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Allow it in the site settings');
  await expect(page.getByRole('button', { name: 'Start recording' })).toBeDisabled();
});
