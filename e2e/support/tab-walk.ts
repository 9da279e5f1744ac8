import { expect } from './fixtures';

/** A test to pass into the page. A control that is hidden under its label shows the ring on the label. */
export const focusRingTest = (page) =>
  page.evaluateHandle(
    () => (control) =>
      [control, control.closest('label') ?? control].some((shown) => getComputedStyle(shown).outlineStyle !== 'none'),
  );

/** Runs in the page. Notes each stop of the Tab key, and what is wrong with it. */
function startWalk(hasRing) {
  const CONTROLS = 'a[href], button, input, select, textarea, summary, [role="button"], [tabindex="0"]';
  // A date field or a player takes several presses to cross.
  const MOST_PRESSES_IN_ONE_CONTROL = 10;

  const scope = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.body;
  const controls = () =>
    [...scope.querySelectorAll(CONTROLS)].filter(
      (control) => !control.matches(':disabled') && control.checkVisibility({ visibilityProperty: true }),
    );
  const nameOf = (control) =>
    `${control.localName} "${(control.ariaLabel ?? (control.labels?.[0] ?? control).textContent).trim().slice(0, 60)}"`;

  function isInSight(control) {
    const box = control.getClientRects()[0];
    const [top, bottom] = [Math.max(box.top, 0), Math.min(box.bottom, innerHeight)];
    const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2;
    // Of a control that is taller than a line, any part will do.
    const depths = box.height > 60 ? [0.05, 0.5, 0.95] : [0.5];
    return depths.some((depth) => control.contains(document.elementFromPoint(x, top + (bottom - top) * depth)));
  }

  /** Radio buttons, and the boxes of a list with arrow keys, have one stop between them. */
  function sharesStop(control, stop) {
    if (control.type !== stop.type) return false;
    if (control.type === 'radio') return control.name === stop.name;
    return control.type === 'checkbox' && control.tabIndex < 0 && control.closest('[role="group"]')?.contains(stop);
  }

  const focusBefore = document.activeElement;
  const scrolling = [...document.querySelectorAll('*')]
    .filter((element) => element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth)
    .map((element) => [element, element.scrollLeft, element.scrollTop]);
  const controlsBefore = controls();
  const stops = [];
  const faults = [];
  let pressesHere = 0;
  let timesLeft = 0;

  return {
    /** After a press. False once the focus has come round, or will not move. */
    step() {
      const control = document.activeElement;
      if (control === document.body) return ++timesLeft < 3;
      if (control === stops.at(-1) && ++pressesHere < MOST_PRESSES_IN_ONE_CONTROL) return true;
      if (stops.includes(control)) {
        const cameRound = control === stops[0] && (stops.length > 1 || controlsBefore.length === 1);
        if (!cameRound) faults.push(`The focus is trapped at ${nameOf(control)}`);
        return false;
      }
      stops.push(control);
      pressesHere = 0;
      if (!hasRing(control)) faults.push(`No focus ring on ${nameOf(control)}`);
      if (!isInSight(control)) faults.push(`The focus is out of sight on ${nameOf(control)}`);
      return true;
    },

    /** Puts the page back as it was. A control that came or went meanwhile is not held to have been missed. */
    finish() {
      const missed = controls().filter(
        (control) =>
          controlsBefore.includes(control) && !stops.some((stop) => stop === control || sharesStop(control, stop)),
      );
      document.activeElement.blur();
      focusBefore.focus({ preventScroll: true });
      for (const [element, left, top] of scrolling) element.scrollTo(left, top);
      return [...faults, ...missed.map((control) => `Tab never reaches ${nameOf(control)}`)];
    },
  };
}

/** Tabs once round the page, or round the open dialog, and lists what would stop someone who has no pointer. */
export async function keyboardFaults(page) {
  const walk = await page.evaluateHandle(startWalk, await focusRingTest(page));
  do await page.keyboard.press('Tab');
  while (await walk.evaluate(({ step }) => step()));
  return walk.evaluate(({ finish }) => finish());
}

/**
 * Opens a dialog by keyboard for `whileOpen`. Escape must then close it, and give the focus back to its opener. `file`
 * is for an opener that asks for one first.
 */
export async function withDialog(opener, whileOpen, file = undefined) {
  const page = opener.page();
  await expect(opener).toBeEnabled();
  const chooser = file && page.waitForEvent('filechooser');
  await opener.press('Enter');
  await (await chooser)?.setFiles(file);
  await expect(page.getByRole('dialog')).toBeVisible();
  await whileOpen();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(opener).toBeFocused();
}
