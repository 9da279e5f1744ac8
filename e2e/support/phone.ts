import { MESSAGE } from '@server/testing/client';
import { expect } from './fixtures';
import { messageBox } from './steps';

/** For `test.use` or `browser.newContext`. */
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const stepButton = (page, name) =>
  page.getByRole('navigation', { name: 'Steps' }).getByRole('button', { name, exact: true });

export async function goToStep(page, name) {
  await stepButton(page, name).tap();
  await expect(stepButton(page, name)).toHaveAttribute('aria-current', 'step');
}

/** Takes the three steps before Review, choosing counties by name. */
export async function composeOnPhone(page, { counties = [], event = 'CEM', message = MESSAGE } = {}) {
  await page.getByRole('button', { name: 'List and tools' }).tap();
  for (const county of counties) await page.getByRole('checkbox', { name: new RegExp(`^${county} `) }).check();
  await goToStep(page, 'What');
  await page.getByLabel('What is happening?').selectOption(event);
  await goToStep(page, 'Words');
  if (message) await messageBox(page).fill(message);
}

export async function swipeDown(page, { x, y }) {
  const devTools = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [{ x, y }]);
  for (let down = 30; down <= 150; down += 30) await touch('touchMove', [{ x, y: y + down }]);
  await touch('touchEnd', []);
}
