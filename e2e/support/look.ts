import { expect, test } from './fixtures';
import { expectAccessible } from './steps';

const DESK = { width: 1366, height: 768 };
const UPRIGHT = { width: 768, height: 1024 };
const ON_ITS_SIDE = { width: 1024, height: 768 };

/** The page, and whatever scrolls in its place. A wide table may scroll inside its own frame. */
function sidewaysScrollers() {
  return [...document.querySelectorAll('html, main, dialog, main > div > section')]
    .filter((element) => element.scrollWidth > element.clientWidth + 1)
    .map((element) => element.cloneNode().outerHTML);
}

/**
 * Gives `look(name)`, which checks what is on screen at a desk in `deskTheme` and on a tablet in the other theme.
 * With SCREENSHOTS set to a folder, it also saves a picture of each there.
 */
export async function inspector(page, deskTheme) {
  const devTools = await page.context().newCDPSession(page);
  const tabletTheme = deskTheme === 'light' ? 'dark' : 'light';

  async function show(size, colorScheme) {
    await devTools.send('Emulation.setTouchEmulationEnabled', { enabled: size !== DESK });
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  }

  return (name) =>
    test.step(name, async () => {
      await expect(page.getByRole('heading', { level: 1, includeHidden: true })).toBeAttached();
      await expect(page.getByText(/^Loading.*…$/)).toHaveCount(0);
      for (const size of [UPRIGHT, ON_ITS_SIDE, DESK]) {
        await show(size, size === DESK ? deskTheme : tabletTheme);
        const { SCREENSHOTS } = process.env;
        if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/${size.width}/${name}.png` });
        expect.soft(await page.evaluate(sidewaysScrollers), `${name}, ${size.width} wide`).toEqual([]);
        if (size !== ON_ITS_SIDE) await expectAccessible(page);
      }
    });
}
