import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { MESSAGE } from '@server/testing/client';
import { expect } from './fixtures';

/** Puts someone from `studio.join` in front of this page, already signed in. */
export async function sitDown(page, desk, path = '/compose') {
  const pairs = desk.cookie.split('; ').map((pair) => pair.split(/=(.*)/));
  await page.context().addCookies(pairs.map(([name, value]) => ({ name, value, domain: '127.0.0.1', path: '/' })));
  await page.goto(path);
}

export const messageBox = (page) => page.getByLabel('Message', { exact: true });
export const transmitButton = (page) => page.getByRole('button', { name: /^Transmit/ });

export function goTo(page, name) {
  return page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name }).click();
}

/** Fills in the composer, attesting whatever it asks for. */
export async function compose(page, { counties = [], event = 'CEM', message = MESSAGE } = {}) {
  await page.getByLabel('What is happening?').selectOption(event);
  for (const county of counties) await page.getByRole('checkbox', { name: new RegExp(`^${county} `) }).check();
  if (message) await messageBox(page).fill(message);
  const criteria = page.getByRole('group', { name: 'Confirm each of these' }).getByRole('checkbox');
  for (const criterion of await criteria.all()) await criterion.check();
}

/** In the composer. */
export async function openFile(page, content, name = 'draft.json') {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

export async function review(page) {
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  await expect(page.getByRole('heading', { name: /^Review/ })).toBeVisible();
}

/** On the review page, in Live. */
export async function transmit(page, event = 'CEM') {
  await page.getByLabel(`Type ${event} to confirm`).fill(event);
  await page.getByRole('button', { name: /^Transmit/ }).click();
  await page.waitForURL('**/alerts/*');
}

/** On the review page, in Practice. */
export async function playPractice(page) {
  await page.getByRole('button', { name: 'Play practice alert' }).click();
  await page.waitForURL('**/alerts/*');
}

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds by the rules named, or else by all of WCAG 2.2 AA. */
export async function accessibilityFaults(page, rules) {
  // Loading axe takes longer than running it, so each page does it once.
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${AXE};undefined`);
  return page.evaluate(
    async (runOnly) => {
      const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'] });
      return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    },
    rules ? { type: 'rule', values: rules } : { type: 'tag', values: WCAG_AA },
  );
}

export async function expectAccessible(page) {
  expect(await accessibilityFaults(page), page.url()).toEqual([]);
}
