import { pairConsole } from '@shared/api/consoles';

/** A browser that `administrator` has paired, with nobody signed in at it. */
export async function pairedConsole(studio, administrator, name = 'Office') {
  const browser = studio.stranger();
  browser.cookie = administrator.cookie;
  // The test client keeps only the cookies of its last answer, which leaves the console's alone.
  const { id } = await browser.call(pairConsole, { body: { name } });
  return Object.assign(browser, { id });
}
