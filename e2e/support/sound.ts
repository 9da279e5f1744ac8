import { readFile, writeFile } from 'node:fs/promises';
import { listLog } from '@shared/api/log';
import { readWav } from '@shared/audio/wav';
import { runCommand } from '@server/testing/process';
import { expect, test } from './fixtures';
import { DEVICES } from './pulse';
import { PULSE_RATE_HZ } from './pulse-recording';
import { compose, review, sitDown } from './steps';

export const EOMS = ['NNNN', 'NNNN', 'NNNN'];

/** Long enough for any alert that a test sends. */
export const WHOLE_ALERT = { timeout: 60_000 };

/** An agency that may send a weekly test, which is the shortest alert there is. */
export const STATE_AGENCY = { name: 'Alaska DES', plan: 'ak', authority: 'des' };

/** Goes to Sound settings and back. `returnInput` is a name from DEVICES. */
export async function chooseDevices(page, { returnInput = undefined } = {}) {
  const from = page.url();
  await page.goto(new URL('/settings/sound', from).href);
  await page.getByLabel('Encoder output').selectOption({ label: DEVICES.encoder });
  await page.getByLabel('Monitor output').selectOption({ label: DEVICES.speakers });
  if (returnInput) await page.getByLabel('Return input').selectOption({ label: returnInput });
  await page.goto(from);
  if (returnInput) await expect(chainStatus(page)).toContainText(`Return: ${returnInput}`);
}

export const transmission = (page) => page.getByRole('region', { name: 'Transmission' });
export const chainStatus = (page) => page.getByRole('status', { name: 'Sound chain' });

/** Leaves `page` on the review of a live weekly test, with its devices chosen. */
export async function reviewWeeklyTest(page, studio, devices = {}) {
  const desk = await studio.join(STATE_AGENCY);
  await sitDown(page, desk);
  await chooseDevices(page, devices);
  await compose(page, { event: 'RWT', counties: ['Juneau'], message: '' });
  await review(page);
  return desk;
}

/** Confirms the weekly test under review, and waits for nothing. */
export async function pressTransmit(page) {
  await page.getByLabel('Type RWT to confirm').fill('RWT');
  await page.getByRole('button', { name: /^Transmit/ }).click();
}

/** Transmits the weekly test under review, and waits until it has reached `part`. */
export async function transmitUntil(page, part) {
  await pressTransmit(page);
  await reachPart(page, part);
}

/** A part can be over before a retrying assertion looks again. */
export function reachPart(page, part) {
  return page.waitForFunction(
    (name) => document.querySelector('[aria-label=Transmission]').textContent.includes(name),
    part,
    { polling: 50, ...WHOLE_ALERT },
  );
}

/** The one alert that this desk's agency has released, as the server has it now. */
export async function loggedAlert(desk) {
  const { rows } = await desk.call(listLog, { query: { mode: 'live', kind: 'alert-released' } });
  expect(rows).toHaveLength(1);
  return rows[0].alert;
}

export function expectLogged(desk, state) {
  return expect(async () => expect((await loggedAlert(desk)).state).toMatchObject(state)).toPass({ timeout: 30_000 });
}

/** Runs `eas-studio render`, and gives the path of its file. */
export async function renderDraft(draft) {
  const [input, out] = ['draft.json', 'alert.wav'].map((name) => test.info().outputPath(name));
  await writeFile(input, JSON.stringify(draft));
  const { code, stderr } = await runCommand(['render', input, '--rate', String(PULSE_RATE_HZ), '--out', out]);
  expect(code, stderr).toBe(0);
  return out;
}

/** Every sample that the sink carried equals the one that `render` writes, to within the file's 16-bit rounding. */
export async function expectSameAsRender(recording, alert) {
  const rendered = readWav(await readFile(await renderDraft(alert.draft))).value.samples;
  const firstWrong = recording.firstWrongFrame(rendered, 0.51 / 32768);
  expect(firstWrong, `the first differing frame of ${rendered.length}`).toBe(-1);
}
