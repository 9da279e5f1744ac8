import { setTimeout as sleep } from 'node:timers/promises';
import { findState } from '@shared/geography/states';
import { act, ask } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { chooseDevices, transmission } from '../e2e/support/sound';
import { compose, review, sitDown, transmit } from '../e2e/support/steps';
import { spread } from './figures';
import { withBrowser } from './running-browser';

const REQUESTS = 10;
const CORRECTIONS = 5;

/** From before the county's request is posted to its notice on the duty officer's page. */
async function requestToNotice(page, county) {
  const notice = page.getByRole('link', { name: 'Open the request' });
  await page.evaluate(`window.shown = new Promise((resolve) => new MutationObserver(() => {
    if (document.querySelector('header [role=timer]')) resolve(Date.now());
  }).observe(document.body, { subtree: true, childList: true })); 0`);
  const askedAt = Date.now();
  const { body: request } = await ask(county);
  const shownAt = await page.evaluate('shown');
  await act(county, request, { type: 'withdraw' });
  await notice.waitFor({ state: 'hidden' });
  return shownAt - askedAt;
}

async function abort(page) {
  const abortedAt = Date.now();
  await transmission(page).getByRole('button', { name: /Abort/ }).click();
  await transmission(page).getByText('Aborted, EOM sent').waitFor();
  return Date.now() - abortedAt;
}

/** An alert is aborted and corrected at once. The time has the making of the voice in it, but no time for reading. */
async function correction(page, pulse, county) {
  await page.goto('/compose');
  await compose(page, { counties: [county] });
  await review(page);
  await transmit(page);
  await sleep(2000);
  const abortMs = await abort(page);
  await sleep(500);

  const encoder = await pulse.record('encoder');
  const clickedAt = Date.now();
  await page.getByRole('button', { name: 'Correct a false alert' }).click();
  await transmit(page);
  while (encoder.peak('left') === 0) await sleep(25);
  const burstMs = Date.now() - clickedAt;
  await encoder.cut();
  await abort(page);
  return { abortMs, burstMs };
}

export function benchAgencies() {
  return withBrowser(async ({ gema, join, pulse, open }) => {
    const fulton = await join(AGENCIES.fulton);
    const page = await open();
    await sitDown(page, gema);
    await chooseDevices(page);
    await page.waitForLoadState('networkidle');
    const notices = [];
    for (let run = 0; run < REQUESTS; run++) notices.push(await requestToNotice(page, fulton));
    const corrections = [];
    for (const { name } of findState('13').counties.slice(0, CORRECTIONS)) {
      corrections.push(await correction(page, pulse, name));
    }
    console.log('Between agencies, in headless Chromium');
    console.table({
      'request to the duty officer’s notice': spread(notices),
      'Abort to the end of its EOM': spread(corrections.map(({ abortMs }) => abortMs)),
      '"Correct a false alert" to first burst': spread(corrections.map(({ burstMs }) => burstMs)),
    });
  });
}
