import { expect, test } from './fixtures';
import { accessibilityFaults } from './steps';
import { keyboardFaults, withDialog } from './tab-walk';

const DESK = { width: 1366, height: 768 };
export const UPRIGHT = { width: 768, height: 1024 };
const ON_ITS_SIDE = { width: 1024, height: 768 };

/** A theme changes nothing but colors, so the second one needs only these of axe's rules. */
const COLOR_RULES = ['color-contrast', 'link-in-text-block'];

/** The page, and whatever scrolls in its place. A wide table may scroll inside its own frame. */
function sidewaysScrollers() {
  return [...document.querySelectorAll('html, main, dialog, main > div > section')]
    .filter((element) => element.scrollWidth > element.clientWidth + 1)
    .map((element) => `Scrolls sideways: ${element.cloneNode().outerHTML}`);
}

export const button = (within, name) => within.getByRole('button', { name }).first();

/**
 * Gives `look(name)`, which checks what is on screen at a desk and on a tablet, in both themes and by keyboard, and
 * `tour`, which does so for a list of pages. A page that is a phone's is checked at its own size, and not by keyboard.
 * With SCREENSHOTS set to a folder, a picture of each is saved there.
 */
export async function inspector(page) {
  const devTools = await page.context().newCDPSession(page);
  const isPhone = page.viewportSize().width < 600;
  const drawn = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  async function check(name, size) {
    const expectNo = (faults, how) => expect.soft(faults, `${name}, ${size.width} wide, ${how}`).toEqual([]);
    await devTools.send('Emulation.setTouchEmulationEnabled', { enabled: size !== DESK });
    await page.setViewportSize(size);
    for (const theme of size === ON_ITS_SIDE ? ['light'] : ['dark', 'light']) {
      await page.emulateMedia({ colorScheme: theme });
      await drawn();
      const { SCREENSHOTS } = process.env;
      if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/${size.width}-${theme}/${name}.png` });
      if (size !== ON_ITS_SIDE) expectNo(await accessibilityFaults(page, theme === 'dark' && COLOR_RULES), theme);
    }
    expectNo(await page.evaluate(sidewaysScrollers), 'layout');
    if (size !== ON_ITS_SIDE && !isPhone) expectNo(await keyboardFaults(page), 'by keyboard');
  }

  const look = (name) =>
    test.step(name, async () => {
      await expect(page.getByRole('heading', { level: 1, includeHidden: true })).toBeAttached();
      await expect(page.getByText(/^Loading.*…$/)).toHaveCount(0);
      for (const size of isPhone ? [page.viewportSize()] : [UPRIGHT, ON_ITS_SIDE, DESK]) await check(name, size);
    });

  /** Each page is `[name, path, ...openers]`: with no path it is the one on screen, and an opener names a dialog's button. */
  async function tour(prefix, pages) {
    for (const [name, path, ...openers] of pages) {
      if (path) await page.goto(path);
      await look(`${prefix} ${name}`);
      for (const opener of openers) await withDialog(button(page, opener), () => look(`${prefix} ${name} ${opener}`));
    }
  }

  return { look, tour };
}

/** With SCREENSHOTS set to a folder, saves the screen there once it has had time to settle. */
export async function picture(page, name) {
  const { SCREENSHOTS } = process.env;
  if (!SCREENSHOTS) return;
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `${SCREENSHOTS}/${name}.png` });
}
