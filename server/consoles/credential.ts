import { randomBytes } from 'node:crypto';
import { readAgencies } from '@server/accounts/agencies';
import type { Store } from '@server/database/store';
import type { ConsoleCaller } from '@server/http/route';
import { sha256 } from '@server/sha256';

const COOKIE = 'eas-studio.console';
const COOKIE_VALUE = /(?:^|; )eas-studio\.console=([\w-]{43})(?:;|$)/;
/** The longest that a browser keeps a cookie. A console renews its own each time that it connects, and daily. */
const KEPT_SECONDS = 400 * 86_400;

export const newToken = (): string => randomBytes(32).toString('base64url');
export const tokenFrom = (cookie: string | undefined): string | undefined => COOKIE_VALUE.exec(cookie ?? '')?.[1];

/** The Set-Cookie line. No script can read it, so a page cannot carry the credential off. */
export function cookieFor(token: string, secure: boolean): string {
  return `${COOKIE}=${token}; Max-Age=${KEPT_SECONDS}; Path=/api; HttpOnly; SameSite=Strict${secure ? '; Secure' : ''}`;
}

/** Read afresh for every request, so that unpairing takes effect at once. */
export async function findConsole(store: Store, cookie: string | undefined): Promise<ConsoleCaller | undefined> {
  const token = tokenFrom(cookie);
  if (token === undefined) return undefined;
  const paired = await store.db
    .selectFrom('consoles')
    .select(['id', 'name', 'agencyId'])
    .where('tokenHash', '=', sha256(token))
    .executeTakeFirst();
  if (!paired) return undefined;
  const { id, name, agencyId } = paired;
  const [agency] = await readAgencies(store, { id: agencyId });
  return agency && { console: { id, name }, agency, person: { id: '', name: `Console “${name}”` } };
}
