import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { clickCounty, pointInCounty } from './support/map';
import { compose, expectAccessible, review, sitDown } from './support/steps';

const ALASKA = { name: 'Example State Agency', plan: 'ak', authority: 'des' };
const ALABAMA = { name: 'Example State Agency', plan: 'al', authority: 'aema' };

const where = (page) => page.getByRole('region', { name: 'Where' });
const signal = (page) => page.getByRole('region', { name: 'Signal' });
const useTool = (page, name) => where(page).getByRole('radio', { name }).check();
const press = (page, name) => where(page).getByRole('button', { name }).click();

/** The boxes on screen of the names on the map. */
function nameBoxes(page) {
  return page.locator('text[data-emphasis] tspan').evaluateAll((lines) =>
    lines.map((line) => {
      const { left, right, top, bottom } = line.getBoundingClientRect();
      // A line's box includes the space above and below its letters.
      const lead = (bottom - top) * 0.15;
      return { name: line.parentElement.textContent, left, right, top: top + lead, bottom: bottom - lead };
    }),
  );
}

test('a click chooses a county, and one beyond reach cannot be chosen @story', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.athens));
  await clickCounty(page, '39105');
  await clickCounty(page, '39009');
  await expect(signal(page)).toContainText('039105-039009');
  await clickCounty(page, '39163');
  await expect(where(page)).toContainText('Vinton County · beyond your reach');
  await expect(page.getByRole('checkbox', { name: /^Vinton/ })).toBeDisabled();
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(2);

  await useTool(page, 'Areas');
  await where(page).getByRole('checkbox', { disabled: false }).first().check();
  await expect(where(page)).toContainText('5 counties');
  await expectAccessible(page);
});

test('the keyboard does the same, in one stop of Tab', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema));
  await page.getByRole('group', { name: 'Map of Georgia' }).waitFor();
  await page.getByRole('searchbox').fill('13121');
  await page.keyboard.press('Enter');
  await expect(where(page)).toContainText('Chose Fulton County');
  for (const key of ['ArrowDown', 'ArrowDown', 'Space', 'End', 'Space', 'Tab']) await page.keyboard.press(key);
  await expect(signal(page)).toContainText('013121-013003-013321');
  await expect(page.getByRole('group', { name: 'Map of Georgia' })).toBeFocused();
  await expectAccessible(page);
});

test("Georgia's names never collide, and a click leaves the other counties alone", async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema));
  await page.locator('text[data-emphasis]').first().waitFor();
  const { x, y } = await pointInCounty(page, '13121');
  await page.mouse.move(x, y);
  await page.locator('[data-county="13121"]').evaluate((county) => {
    window.changed = [];
    new MutationObserver((changes) => window.changed.push(...changes.map(({ target }) => target.nodeName))).observe(
      county.ownerSVGElement,
      { subtree: true, attributes: true, childList: true },
    );
  });
  await page.mouse.click(x, y);
  await expect(signal(page)).toContainText('013121');
  const changes = (await page.evaluate(() => window.changed)).length;
  expect(changes > 0 && changes < 20).toBe(true);

  let named = 40;
  for (let zoom = 0; zoom < 3; zoom++) {
    await expect.poll(async () => (await nameBoxes(page)).length).toBeGreaterThan(named);
    const boxes = await nameBoxes(page);
    const touching = (a, b) =>
      a.name !== b.name && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.filter((a) => boxes.some((b) => touching(a, b)))).toEqual([]);
    named = boxes.length;
    await press(page, 'Zoom in');
  }
});

test('the map moves by drag, wheel, keys and box, and its view can be reset', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema));
  const { mouse, keyboard } = page;
  const bibb = () => page.locator('[data-county="13021"]').boundingBox();
  const { x, y } = await pointInCounty(page, '13021');
  const home = await bibb();
  async function drag() {
    await mouse.down();
    await mouse.move(x + 60, y + 60, { steps: 5 });
    // A drag that ends in motion would glide on.
    await page.waitForTimeout(200);
    await mouse.up();
  }

  for (const [gesture, grows] of [
    [drag, 'x'],
    [() => mouse.wheel(0, -200), 'width'],
    [() => page.getByRole('group', { name: 'Map of Georgia' }).press('+'), 'width'],
    [() => keyboard.down('Shift').then(drag), 'width'],
  ]) {
    await mouse.move(x, y);
    await gesture();
    await keyboard.up('Shift');
    await expect.poll(async () => (await bibb())[grows]).toBeGreaterThan(home[grows] + 10);
    await press(page, 'Reset the view');
    await expect.poll(async () => Math.abs((await bibb()).x - home.x)).toBeLessThan(2);
  }
  await expect(where(page)).toContainText('No county chosen yet');
});

test('the statewide code is offered when every county is chosen, and never assumed', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema));
  await press(page, 'Whole state');
  const fulton = page.getByRole('checkbox', { name: /^Fulton/ });
  await fulton.uncheck();
  await expect(where(page)).toContainText('158 counties, in 6 headers');
  await fulton.check();
  await expect(where(page)).toContainText('159 counties, in 6 headers');
  await expect(signal(page)).not.toContainText('013000');
  await press(page, 'Use the statewide code');
  await expect(signal(page)).toContainText('013000');
});

test('Alaska is whole, and the Aleutians are beside it', async ({ page, studio }) => {
  await sitDown(page, await studio.join(ALASKA));
  const aleutians = await page.locator('[data-county="02016"]').boundingBox();
  const panhandle = await page.locator('[data-county="02130"]').boundingBox();
  const map = await page.getByRole('group', { name: 'Map of Alaska' }).boundingBox();
  expect(aleutians.x).toBeGreaterThan(map.x);
  expect(aleutians.width).toBeLessThan(map.width / 2);
  expect(panhandle.x + panhandle.width).toBeLessThan(map.x + map.width);
});

test('a pasted list chooses its counties and names the rest, and ninths narrow one', async ({ page, studio }) => {
  await sitDown(page, await studio.join(ALABAMA));
  await useTool(page, 'Paste');
  await page.getByLabel('Names or FIPS codes').fill('St Clair\nDe Kalb Co.\n1073\nFulton');
  await press(page, 'Choose these');
  await expect(signal(page)).toContainText('001115-001049-001073');
  await expect(where(page)).toContainText('Not matched in Alabama:Fulton');

  await useTool(page, 'Ninths');
  await clickCounty(page, '01073');
  await page.locator('[data-ninth="5"]').click();
  await where(page).getByRole('button', { name: /^N:/ }).press('Enter');
  await expect(signal(page)).toContainText('001115-001049-501073-201073');
  await expect(where(page)).toContainText('indicative');
  await expectAccessible(page);
});

test('a circle chooses the counties it touches, and a crossed polygon is refused', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema));
  await useTool(page, 'Polygon');
  for (const fips of ['13115', '13127', '13245', '13087']) await clickCounty(page, fips);
  await press(page, 'Add polygon');
  await expect(where(page)).toContainText('The polygon crosses itself');
  await expect(page.getByText('Crosses here')).toBeVisible();
  await expect(where(page)).toContainText('No county chosen yet');

  await useTool(page, 'Circle');
  await page.getByLabel('Center').fill('33.749, -84.388');
  await press(page, 'Add circle');
  await expect(signal(page)).toContainText('013063-013067-013089-013121-013151');
  await compose(page);
  await review(page);
  await expect(page.getByText(/about 1,600 square miles, 5(\.\d)? times the 310 drawn/)).toBeVisible();
});

// One rule such as `.a:has(.b) > *`, on any screen, has Chromium restyle all that is under each :has() at every change.
test('a click on a county does not restyle the whole page', async ({ browser, page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema));
  await clickCounty(page, '13121');
  await expect(signal(page)).toContainText('013121');

  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await clickCounty(page, '13089');
  await expect(signal(page)).toContainText('013089');
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));

  const restyled = traceEvents.flatMap(({ name, args }) => (name === 'UpdateLayoutTree' && args.elementCount) || []);
  expect(restyled).not.toEqual([]);
  expect(Math.max(...restyled)).toBeLessThan((await page.locator('*').count()) / 4);
});
