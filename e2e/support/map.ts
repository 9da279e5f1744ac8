import { expect, type Page } from '@playwright/test';

/** A point on screen inside a county. The middle of its box will not do: Fulton's lies in Cobb. */
export function pointInCounty(page: Page, fips: string) {
  return page
    .locator(`[data-county="${fips}"]`)
    .first()
    .evaluate((outline) => {
      const box = outline.getBoundingClientRect();
      const steps = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
      const points = steps.flatMap((across) =>
        steps.map((down) => ({ x: Math.round(box.x + box.width * across), y: Math.round(box.y + box.height * down) })),
      );
      const inside = points.find(({ x, y }) => document.elementFromPoint(x, y) === outline);
      if (!inside) throw new Error('That county is not in view.');
      return inside;
    });
}

export async function clickCounty(page: Page, fips: string) {
  const { x, y } = await pointInCounty(page, fips);
  await page.mouse.click(x, y);
}

export async function findPlace(page: Page, query: string) {
  await page.getByRole('searchbox').fill(query);
  await page.keyboard.press('Enter');
}

/** Five actions: the town, Enter, the tool, the wind and Add. The plume chooses the counties that it touches. */
export async function drawPlume(page: Page, town: string, windFrom = 'west') {
  await findPlace(page, town);
  await expect(page.getByText(/^Found /)).toBeVisible();
  await page.getByRole('radio', { name: 'Plume' }).check();
  await page.getByLabel('Wind is blowing from the').selectOption(windFrom);
  await page.getByRole('button', { name: 'Add plume' }).click();
}

/** In Settings, Map. It stops at the preview. */
export async function openZoneFile(page: Page, name: string, content: Uint8Array) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import zones' }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}
