import { geoJson, kml, ragged, shapefile, square, zip } from '@shared/zones/testing/files';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { picture } from './support/look';
import { findPlace, openZoneFile } from './support/map';
import { compose, expectAccessible, goTo, review, sitDown } from './support/steps';

const ZONES = {
  A: [[ragged(-82.23, 39.45, 0.02)]],
  B: [[square(-82.16, 39.36, 0.06), square(-82.14, 39.38, 0.01)]],
  C: [[square(-82.1, 39.36, 0.06)]],
  Charleston: [[square(-81.63, 38.35)]],
};

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('zones are seen before they are saved, found, clicked, and kept in a template', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.athens));
  await expect(page.getByRole('radio', { name: 'Plume' })).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Zones' })).toBeHidden();
  await page.goto('/settings/map');
  const panel = page.getByRole('region', { name: 'Zones' });
  await openZoneFile(page, 'zones.zip', zip(shapefile(ZONES)));
  await expect(panel.getByRole('alert')).toContainText('has no projection');
  await openZoneFile(page, 'zones.geojson', geoJson(ZONES));
  await expect(page.getByLabel('Take names from')).toHaveValue('EVAC_ZONE');
  await openZoneFile(page, 'zones.kmz', zip({ 'doc.kml': kml(ZONES) }));
  await expect(panel).toContainText('From zones.kmz');
  await expect(panel).toContainText('“Charleston” is outside Ohio');
  await expect(panel).toContainText('“B”: 1 hole is filled in');
  await expect(panel).toContainText(/2,001 points become 9\d corners. All of the zone is inside/);
  await picture(page, 'zones preview');
  await expectAccessible(page);
  await page.getByLabel('Put before each name').fill('Sector');
  await button(page, 'Save 3 zones').click();
  await expect(panel).toContainText('Your zone in Athens County');

  await goTo(page, 'Compose');
  const where = page.getByRole('region', { name: 'Where' });
  await findPlace(page, 'sector a');
  await expect(where).toContainText('Added Sector A. Chose Athens County.');
  await expect(where).toContainText('Towns inside: Nelsonville');
  await page.getByRole('radio', { name: 'Zones' }).check();
  await page.getByRole('checkbox', { name: /^Sector B/ }).check();
  await expect(where).toContainText('1 hole is filled in');
  const { x, y, width } = await where.locator('text', { hasText: 'Sector C' }).boundingBox();
  await page.mouse.click(x + width / 2, y);
  await expect(button(page, 'Remove Sector B and Sector C')).toBeVisible();
  await picture(page, 'zones chosen');
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: /^Sector B/ }).uncheck();

  await compose(page, { message: 'Leave now.' });
  await button(page, 'Templates').click();
  await page.getByText('Save this draft as a template').click();
  await page.getByLabel('Template name').fill('Plant');
  await button(page, 'Save template').click();
  await expect(page.getByText('Saved “Plant”')).toBeVisible();
  await page.keyboard.press('Escape');
  await button(page, 'Clear').click();
  await button(page, 'Templates').click();
  await page.getByRole('button', { name: /^Plant/ }).click();
  await review(page);
  await expect(page.getByText(/^Sector [AC] and Sector [AC]$/)).toBeVisible();
  await picture(page, 'zones review');

  await page.goto('/settings/map');
  await button(page, 'Delete all 3').click();
  await button(page, 'Delete 3 zones').click();
  await expect(panel).toContainText('None yet');
});
