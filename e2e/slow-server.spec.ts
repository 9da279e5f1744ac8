import { setFeed, setFeedOnly } from '@shared/api/cap';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { expectLogged, expectSameAsRender, loggedAlert, pressTransmit, reachPart } from './support/sound';
import { reviewWeeklyTest, transmission, transmitUntil } from './support/sound';
import { compose, expectAccessible, goTo, messageBox, review, sitDown, transmitButton } from './support/steps';

const RELEASE = '**/api/alerts';
const START = '**/api/alerts/*/events';

/** Holds back the next request to `url`, until the function that this gives is called. */
async function holdBack(page, url) {
  let letGo;
  const freed = new Promise((resolve) => (letGo = resolve));
  await page.route(url, (route) => freed.then(() => route.continue()), { times: 1 });
  return letGo;
}

/** The server carries out the next release, and the page never hears of it. */
function loseAnswer(page) {
  return page.route(RELEASE, (route) => route.fetch().then(() => route.abort()), { times: 1 });
}

const waiting = (page) => page.getByText('Waiting for the server.');
const callOff = (page) => page.getByRole('button', { name: 'Do not play it' }).click();

test('a slow release says so on every page, and plays when the server answers', async ({ page, studio }) => {
  const desk = await reviewWeeklyTest(page, studio);
  const answer = await holdBack(page, RELEASE);
  await pressTransmit(page);
  await expect(waiting(page)).toBeInViewport();
  await expect(waiting(page)).toContainText('LIVE:');
  await expectAccessible(page);
  await goTo(page, 'Compose');
  await expect(waiting(page)).toBeInViewport();
  answer();
  await expectLogged(desk, { status: 'sent' });
  await goTo(page, 'Compose');
  await expect(page.getByLabel('What is happening?')).toHaveValue('');
});

test('a slow rehearsal says that it is one', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.athens, { mode: 'practice' }));
  await compose(page, { counties: ['Athens'] });
  await review(page);
  await holdBack(page, RELEASE);
  await page.getByRole('button', { name: 'Play practice alert' }).click();
  await expect(transmission(page)).toContainText(/PRACTICE: Waiting.*the Civil Emergency Message plays/);
});

test('a page opened during an outage comes up by itself afterwards', async ({ page, studio }) => {
  await page.route('**/api/session', (route) => route.abort());
  await sitDown(page, await studio.join(AGENCIES.athens));
  await expect(page.getByRole('heading', { name: 'The studio could not be opened' })).toBeVisible();
  await page.unrouteAll();
  await expect(messageBox(page)).toBeVisible();
});

for (const [step, url] of Object.entries({ release: RELEASE, start: START })) {
  test(`calling off a slow ${step} plays nothing, and keeps the draft`, async ({ page, studio, pulse }) => {
    const desk = await reviewWeeklyTest(page, studio);
    const encoder = await pulse.record('encoder');
    const answer = await holdBack(page, url);
    await pressTransmit(page);
    await goTo(page, 'Compose');
    await callOff(page);
    await expect(transmission(page)).toContainText('You called it off, and nothing was played.');
    answer();
    await expectLogged(desk, { status: 'lapsed', reason: expect.stringContaining('called it off') });
    await expect(page.getByLabel('What is happening?')).toHaveValue('RWT');
    expect((await encoder.stop()).peak()).toBe(0);
  });
}

test('a release that is called off is logged so, though its answer never comes', async ({ page, studio }) => {
  const desk = await reviewWeeklyTest(page, studio);
  await page.route(RELEASE, (route) => route.fetch(), { times: 1 });
  await pressTransmit(page);
  await callOff(page);
  await expectLogged(desk, { status: 'lapsed', reason: expect.stringContaining('called it off') });
});

test('an alert plays once while an earlier press, called off, still waits', async ({ page, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio);
  const encoder = await pulse.record('encoder');
  const answer = await holdBack(page, RELEASE);
  await pressTransmit(page);
  await callOff(page);
  await transmitUntil(page, 'Header 1 of 3');
  answer();
  await expectLogged(desk, { status: 'sent' });
  await expectSameAsRender(await encoder.stop(), await loggedAlert(desk));
});

test('a start that comes after the release has lapsed says to send again', async ({ page, studio }) => {
  const desk = await reviewWeeklyTest(page, studio);
  const answer = await holdBack(page, START);
  await pressTransmit(page);
  await expectLogged(desk, { status: 'lapsed' });
  answer();
  await expect(page.getByRole('alert')).toContainText('too late, so nothing was played. Check the server, then send');
});

test('one more press sends an alert whose unanswered release has lapsed', async ({ page, studio }) => {
  const desk = await reviewWeeklyTest(page, studio);
  await loseAnswer(page);
  await pressTransmit(page);
  await expectLogged(desk, { status: 'lapsed' });
  await transmitButton(page).click();
  await reachPart(page, 'Header 1 of 3');
});

test.describe('by the feed alone', () => {
  let desk;

  test.beforeEach(async ({ page, studio }) => {
    desk = await studio.join(AGENCIES.athens);
    await desk.call(setFeed, { body: { on: true, address: studio.address } });
    await desk.call(setFeedOnly, { body: { feedOnly: true } });
    await sitDown(page, desk);
    await compose(page, { counties: ['Athens'] });
    await review(page);
    await page.getByLabel('Type CEM to confirm').fill('CEM');
  });

  test('an unanswered release may be out, and the review says when it is', async ({ page }) => {
    await loseAnswer(page);
    await transmitButton(page).click();
    await expect(page.getByRole('alert')).toContainText('may be on the feed already');
    await page.reload();
    await expect(page.getByText('This draft has gone out by the feed.')).toBeInViewport();
    await expectLogged(desk, { status: 'published' });
  });

  test.describe('behind a proxy', () => {
    test.use({ alsoExpected: /^Failed to load resource: .*status of 50[24]/ });

    for (const status of [502, 504]) {
      test(`a proxy's ${status} is no word that the release failed`, async ({ page }) => {
        await page.route(RELEASE, (route) => route.fetch().then(() => route.fulfill({ status })), { times: 1 });
        await transmitButton(page).click();
        await expect(page.getByRole('alert')).toContainText('may be on the feed already');
        await expectLogged(desk, { status: 'published' });
      });
    }
  });

  test('a slow release is shown to the sender who left, and her edit is kept', async ({ page }) => {
    const answer = await holdBack(page, RELEASE);
    await transmitButton(page).click();
    await expect(transmission(page)).toContainText('may be on the feed at any moment');
    await page.getByRole('link', { name: 'Back to the draft' }).click();
    await messageBox(page).fill('Leave now.');
    answer();
    await expect(page.getByText('Sent by the CAP feed alone').first()).toBeVisible();
    await page.goBack();
    await expect(messageBox(page)).toHaveValue('Leave now.');
  });
});

test('an alert that is sent before the page has begun to listen is shown', async ({ page, studio }) => {
  const athens = await studio.join(AGENCIES.athens);
  let listen;
  const sent = new Promise((resolve) => (listen = resolve));
  await page.routeWebSocket(/./, async (socket) => {
    await sent;
    socket.connectToServer();
  });
  await sitDown(page, athens, '/in-force');
  await expect(page.getByText('No alert is in force.')).toBeVisible();
  await athens.release(athens.draft());
  listen();
  await expect(page.getByRole('region', { name: 'Civil Emergency Message', exact: true })).toBeVisible();
});
