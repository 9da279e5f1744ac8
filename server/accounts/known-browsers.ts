import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { signIn } from '@shared/api/session';
import type { Store } from '@server/database/store';
import { defineSetting } from '@server/settings/setting';
import { sha256 } from '@server/sha256';

const COOKIE = 'eas-studio.browser';
const COOKIE_VALUE = /(?:^|; )eas-studio\.browser=([\w-]{1,64})\.([\w-]{32})(?:;|$)/;
/** The longest that a browser keeps a cookie. */
const KEPT_SECONDS = 400 * 86_400;
const MOST_FOR_A_PERSON = 20;

/** The hashes of the tokens of the browsers at which a person has signed in, the latest first. */
const browsers = defineSetting('known-browsers', z.array(z.string()), []);

/** Its token admits nobody. It only sets this browser's tries apart from a stranger's. */
export interface Browser {
  token: string;
  /** Who last signed in at it. */
  personId: string;
}

/** What a browser says of itself, which anyone could have made up. */
export function browserFrom(cookie: string | undefined): Browser | undefined {
  const [, personId, token] = COOKIE_VALUE.exec(cookie ?? '') ?? [];
  return personId && token ? { personId, token } : undefined;
}

/** A name for the browser, if this person has signed in at it. */
export async function knownTo(store: Store, personId: string, { token }: Browser): Promise<string | undefined> {
  return (await browsers.read(store, personId)).find((hash) => hash === sha256(token));
}

/** Gives the Set-Cookie line. A workstation keeps one token, and so stays known to all who share it. */
export async function rememberBrowser(
  store: Store,
  personId: string,
  browser: Browser | undefined,
  secure: boolean,
): Promise<string> {
  const token = browser?.token ?? randomBytes(24).toString('base64url');
  const known = new Set([sha256(token), ...(await browsers.read(store, personId))]);
  await browsers.write(store, personId, [...known].slice(0, MOST_FOR_A_PERSON));
  const attributes = `Max-Age=${KEPT_SECONDS}; Path=${signIn.path}; HttpOnly; SameSite=Strict`;
  return `${COOKIE}=${personId}.${token}; ${attributes}${secure ? '; Secure' : ''}`;
}

export function forgetBrowsers(store: Store, personId: string): Promise<void> {
  return browsers.write(store, personId, []);
}
