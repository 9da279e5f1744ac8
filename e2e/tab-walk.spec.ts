import { expect, test } from './support/fixtures';
import { accessibilityFaults } from './support/steps';
import { keyboardFaults } from './support/tab-walk';

test('the keyboard walk finds each kind of fault', async ({ page }) => {
  await page.setContent(`
    <button>Sound</button>
    <input type="radio" name="tool" checked><input type="radio" name="tool">
    <button style="outline: none">Ringless</button>
    <button tabindex="-1">Skipped</button>
    <button style="position: fixed; bottom: 0">Covered</button>
    <div style="position: fixed; inset: auto 0 0; height: 60px"></div>`);
  expect(await keyboardFaults(page)).toEqual([
    'No focus ring on button "Ringless"',
    'The focus is out of sight on button "Covered"',
    'Tab never reaches button "Skipped"',
  ]);

  await page.setContent('<button onkeydown="return false" autofocus>Trap</button><button>Beyond</button>');
  await expect(page.getByText('Trap')).toBeFocused();
  expect(await keyboardFaults(page)).toEqual([
    'The focus is trapped at button "Trap"',
    'Tab never reaches button "Beyond"',
  ]);
});

test('axe finds a fault by the rules asked for, and sees a page change', async ({ page }) => {
  const broken = async (rules) => (await accessibilityFaults(page, rules)).map((fault) => fault.split(':')[0]);
  await page.setContent('<html lang="en"><title>Faults</title><p style="color: #ccc">Faint</p><input>');
  expect(await broken()).toEqual(['color-contrast', 'label']);
  expect(await broken(['color-contrast'])).toEqual(['color-contrast']);
  await page.getByText('Faint').evaluate((text) => (text.style.color = '#000'));
  expect(await broken()).toEqual(['label']);
});
