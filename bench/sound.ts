import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { listLog } from '@shared/api/log';
import { findState } from '@shared/geography/states';
import { DEFAULT_LEVEL_DBFS, render } from '@shared/same/generator';
import { messageEndSeconds, timeline } from '@shared/same/sequence';
import { PULSE_RATE_HZ } from '../e2e/support/pulse-recording';
import { chooseDevices, reachPart, transmission } from '../e2e/support/sound';
import { compose, review, sitDown } from '../e2e/support/steps';
import { spread } from './figures';
import { NOTE_CLICK, NOTE_FIRST_SAMPLE } from './first-sample';
import { withBrowser } from './running-browser';

const ALERTS = 10;
const TRIALS = ['Long', 'Short'].flatMap((buffer) => [false, true].map((busy) => ({ buffer, busy })));

/** Keeps every core busy until the function it returns is called, or for a minute. */
function occupyCores() {
  const spin = 'for (const end = Date.now() + 60_000; Date.now() < end; );';
  const spinners = Array.from({ length: availableParallelism() }, () => spawn(process.execPath, ['-e', spin]));
  return () => spinners.forEach((spinner) => spinner.kill());
}

/** When the sink's first sound came. The recording lags the sink, so each look can only put it later than it was. */
async function onsetTime(recording) {
  await sleep(1500);
  let onsetAt = Infinity;
  for (let look = 0; look < 20; look++) {
    await sleep(37);
    const [now, samples] = [Date.now(), recording.samples()];
    const onset = samples.findIndex((sample) => sample !== 0);
    if (onset >= 0) onsetAt = Math.min(onsetAt, now - ((samples.length - onset) * 1000) / PULSE_RATE_HZ);
  }
  return onsetAt;
}

/** Whether every sample of the three header bursts reached the sink. */
function carriedWhole(recording, headers) {
  const made = render({ kind: 'alert', headers }, { sampleRate: PULSE_RATE_HZ, levelDbfs: DEFAULT_LEVEL_DBFS });
  const bursts = made.subarray(0, messageEndSeconds(timeline({ headers })) * PULSE_RATE_HZ);
  return recording.firstWrongFrame(bursts, 1e-4) === -1;
}

async function sendOne({ gema, pulse }, page, county, busy) {
  await page.goto('/compose');
  await compose(page, { counties: [county] });
  await review(page);
  await page.getByLabel('Type CEM to confirm').fill('CEM');
  await page.evaluate(`${NOTE_CLICK}; ${NOTE_FIRST_SAMPLE}`);
  const encoder = await pulse.record('encoder');
  const freeCores = busy ? occupyCores() : undefined;
  await sleep(2000);
  await page.getByRole('button', { name: /^Transmit/ }).click();
  const onsetAt = await onsetTime(encoder);
  const [clickedAt, madeAt] = await page.evaluate('[clickedAt, madeAt]');
  await reachPart(page, 'Attention signal');
  await encoder.cut();
  freeCores?.();
  await transmission(page).getByRole('button', { name: /Abort/ }).click();
  await transmission(page).getByText('Aborted, EOM sent').waitFor();
  const { rows } = await gema.call(listLog, { query: { mode: 'live', kind: 'alert-released' } });
  const whole = carriedWhole(encoder, rows[0].alert.headers);
  return { made: madeAt - clickedAt, heard: onsetAt - clickedAt, whole };
}

export function benchSound() {
  return withBrowser(async (rig) => {
    const page = await rig.open();
    await sitDown(page, rig.gema);
    await chooseDevices(page);
    const counties = findState('13').counties.map(({ name }) => name);
    for (const { buffer, busy } of TRIALS) {
      await page.goto('/settings/sound');
      await page.getByLabel('Sound buffer').selectOption(buffer);
      const alerts = [];
      for (const county of counties.splice(0, ALERTS)) alerts.push(await sendOne(rig, page, county, busy));
      console.log(`${buffer} buffer, ${busy ? 'every core busy' : 'nothing else running'}`);
      console.table({
        'Transmit to the first burst’s first sample made': spread(alerts.map(({ made }) => made)),
        'Transmit to that sample on the device': spread(alerts.map(({ heard }) => heard)),
      });
      console.log(`${alerts.filter(({ whole }) => !whole).length} of ${ALERTS} had a dropout in their headers\n`);
    }
  });
}
