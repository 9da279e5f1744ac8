import { writeFile } from 'node:fs/promises';
import { chooseMode } from '@shared/api/session';
import { writeWav } from '@shared/audio/wav';
import { runFlite } from '@server/speech/testing/flite';
import { fillStudio } from '@server/testing/busy-studio';
import { AGENCIES, MESSAGE } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { button, inspector } from './support/look';
import { pointInCounty } from './support/map';
import { goToStep, PHONE, stepButton, swipeDown } from './support/phone';
import { messageBox, playPractice, sitDown } from './support/steps';

const ATHENS = { latitude: 39.33, longitude: -82.1, accuracy: 20 };

test.use({ ...PHONE, geolocation: ATHENS, permissions: ['geolocation', 'microphone'] });
test.describe.configure({ timeout: 300_000 });

test('an alert is written in four steps, with the mode in sight at each', async ({ page, studio, pulse }) => {
  const { look } = await inspector(page);
  const where = page.getByRole('region', { name: 'Where' });
  async function lookAt(name) {
    await expect(page.getByText('nothing here reaches the air')).toBeInViewport({ ratio: 1 });
    await look(`steps ${name}`);
  }
  await sitDown(page, await studio.join(AGENCIES.athens, { mode: 'practice' }));

  const { width, height } = await page.getByRole('group', { name: 'Map of Ohio' }).boundingBox();
  expect(width).toBe(PHONE.viewport.width);
  expect(height / PHONE.viewport.height).toBeGreaterThan(0.7);
  expect((await page.getByRole('main').boundingBox()).height / PHONE.viewport.height).toBeGreaterThan(0.85);

  await stepButton(page, 'Review').tap();
  await expect(page.getByText('Cannot be sent:')).toBeInViewport();
  await expect(stepButton(page, 'Where')).toHaveAttribute('aria-current', 'step');
  const { x, y } = await pointInCounty(page, '39105');
  await page.touchscreen.tap(x, y);
  await expect(where).toContainText('1 county Meigs');
  await lookAt('where');
  await button(page, 'Use my location').tap();
  await expect(where).toContainText('2 counties Meigs, Athens');
  await button(page, 'List and tools').tap();
  await page.getByRole('radio', { name: 'Circle' }).tap();
  await expect(button(page, 'Add circle')).toBeVisible();
  await lookAt('circle');
  await page.getByRole('searchbox').fill('Nels');
  await expect(button(page, /^Nelsonville/)).toBeInViewport();
  await lookAt('search');

  await goToStep(page, 'What');
  await page.getByLabel('What is happening?').selectOption('CEM');
  await lookAt('what');
  await goToStep(page, 'Words');
  await messageBox(page).fill(MESSAGE);
  await lookAt('words');
  await button(page, 'Record').tap();
  await expect(button(page, 'Start recording')).toBeEnabled();
  await lookAt('record');
  await button(page, 'Start recording').tap();
  const spoken = test.info().outputPath('room.wav');
  await writeFile(spoken, writeWav(runFlite('Stay indoors and shut your windows.').audio));
  await pulse.play('room', spoken);
  await button(page, 'Stop recording').tap();
  await button(page, 'Use this take').tap();
  await expect(page.getByRole('group', { name: 'Voice' })).toContainText(/Your recording 0:\d\d of/);

  await goToStep(page, 'Review');
  await lookAt('review');
  await page.goBack();
  await expect(messageBox(page)).toBeVisible();
  await goToStep(page, 'Review');
  await playPractice(page);
  await expect(button(page, 'Abort')).toBeInViewport({ ratio: 1 });
  await lookAt('on air');
});

test('a county that is chosen as the page opens does not skip the step', async ({ page, studio }) => {
  await page.addInitScript(() => {
    // The address is given its step late, as on a busy phone: here, not at all.
    const replaceState = history.replaceState.bind(history);
    history.replaceState = (state, title, url) => url?.endsWith('step=where') || replaceState(state, title, url);
  });
  await sitDown(page, await studio.join(AGENCIES.athens));
  await pointInCounty(page, '39105');
  await button(page, 'Use my location').tap();
  await expect(stepButton(page, 'Where')).toHaveAttribute('aria-description', 'Done');
  await expect(page.getByRole('region', { name: 'Where' })).toContainText('1 county Athens');
});

test('a duty officer approves a colleague’s alert, and answers a request', async ({ page, studio }) => {
  await fillStudio(studio);
  const { look } = await inspector(page);
  await sitDown(page, await studio.join(AGENCIES.gema));
  await look('duty notices');
  await button(page, 'Read and decide').tap();
  await expect(page.getByLabel('Reason, if you refuse'), 'no keyboard rises').not.toBeFocused();
  await look('duty decision');
  await button(page, 'Approve this alert').tap();
  await expect(button(page, 'Read and decide')).toBeHidden();

  await page.getByRole('link', { name: 'Open the request' }).tap();
  await expect(page.getByRole('link', { name: '404 555 0100' })).toHaveAttribute('href', 'tel:4045550100');
  await look('duty request');
  await button(page, 'Take this request').tap();
  await expect(messageBox(page)).toBeVisible();
  await look('duty words');
  await goToStep(page, 'Review');
  const map = page.getByRole('group', { name: 'The area alerted' });
  await map.scrollIntoViewIfNeeded();
  const { y } = await map.boundingBox();
  await swipeDown(page, { x: 150, y: y + 100 });
  await expect.poll(async () => (await map.boundingBox()).y, 'a swipe on it scrolls the page').toBeGreaterThan(y + 50);
  await page.getByLabel('Type CEM to confirm').tap();
  await look('duty review');

  await button(page, 'Menu').tap();
  await look('duty menu');
  await page.getByRole('link', { name: 'Requests' }).tap();
  await expect(page.getByRole('dialog')).toBeHidden();
  await look('duty requests');
});

const SETTINGS = 'sound console account pronunciations people second-person requests map cap ipaws'.split(' ');

for (const mode of ['live', 'practice']) {
  test(`every other screen fits a phone, in ${mode}`, async ({ page, studio }) => {
    const { gema, alert, scenario } = await fillStudio(studio);
    await gema.call(chooseMode, { body: { mode } });
    const { tour } = await inspector(page);
    if (mode === 'live') await tour('other', [['sign-in', '/']]);
    await sitDown(page, gema);
    const paths = [
      ...['/mode', '/in-force', `/alerts/${alert.id}`, '/requests', '/log', '/log/week', '/monitor', '/tests'],
      ...['/plans/ga', '/guide', '/readiness', '/training', `/training/scenarios/${scenario.id}`],
      ...['/training/roster', '/training/write', ...SETTINGS.map((tab) => `/settings/${tab}`)],
    ];
    const nameOf = (path) => path.replace(/[\da-f-]{36}/, '').replaceAll('/', ' ');
    await tour(
      `other ${mode}`,
      paths.map((path) => [nameOf(path).trim(), path]),
    );
  });
}

test('it can be added to the home screen', async ({ page, context }) => {
  await page.goto('/');
  const devTools = await context.newCDPSession(page);
  const { errors, manifest } = await devTools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: 'EAS Studio', display: 'kStandalone' });
  for (const { url, type } of manifest.icons)
    expect((await page.request.get(url)).headers()['content-type']).toContain(type);
});
