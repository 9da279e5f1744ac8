import { randomBytes, randomUUID } from 'node:crypto';
import { betterAuth } from 'better-auth';
import { isAPIError, type APIError } from 'better-auth/api';
import { twoFactor } from 'better-auth/plugins/two-factor';
import { username } from 'better-auth/plugins/username';
import { z } from 'zod';
import { MAX_PASSWORD_CHARACTERS, MIN_PASSWORD_CHARACTERS, type Credentials } from '@shared/accounts/person';
import type { Store } from '@server/database/store';
import { causeOf } from '@server/failure';
import { defineSetting, INSTALLATION } from '@server/settings/setting';
import { spendCode } from './used-codes';

const SIGN_IN_HOURS = 24;
const MOST_WRONG_CODES = 10;
export const CODE_LOCK_MINUTES = 15;
const secretSetting = defineSetting('identity-secret', z.string(), '');

/** A sign-in that has just begun, and the Set-Cookie lines that carry it. */
export interface SignedIn {
  sessionId: string;
  userId: string;
  cookies: string[];
}

export type SignInFault = 'wrong' | 'wrong-code' | 'used-code' | 'codes-locked';

type Cookie = string | undefined;

/** Passwords, sessions and authenticators, kept by better-auth. None of these may be called inside `record`. */
export interface Identity {
  secureCookies: boolean;
  createUser: (username: string, password: string) => Promise<string>;
  deleteUser: (userId: string) => Promise<void>;
  signIn: (credentials: Credentials) => Promise<SignedIn | SignInFault | 'code-needed'>;
  findSession: (cookie: Cookie) => Promise<{ sessionId: string; userId: string } | undefined>;
  signOut: (cookie: Cookie) => Promise<string[]>;
  signOutEverywhere: (userId: string) => Promise<void>;
  changePassword: (cookie: Cookie, currentPassword: string, newPassword: string) => Promise<boolean>;
  /** Sets the password, removes the authenticator and ends every sign-in. */
  reset: (userId: string, password: string) => Promise<void>;
  beginTotp: (cookie: Cookie, password: string) => Promise<{ uri: string; recoveryCodes: string[] } | undefined>;
  confirmTotp: (cookie: Cookie, code: string) => Promise<SignedIn | undefined>;
}

export interface Context extends Store {
  identity: Identity;
}

/** The Cookie header that a browser would send after these Set-Cookie lines. */
export function cookieFrom(setCookies: string[]): string {
  return setCookies
    .map((line) => line.split(';')[0] ?? '')
    .filter((pair) => !pair.endsWith('='))
    .join('; ');
}

const headersWith = (cookie: Cookie): Headers => new Headers({ cookie: cookie ?? '' });

const isRefusal = (error: unknown): error is APIError => isAPIError(error) && error.statusCode < 500;

async function unlessRefused<Value>(call: Promise<Value>): Promise<Value | undefined> {
  try {
    return await call;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** better-auth's own routes are not served: the studio's routes call it, so that each has a role, a limit and a log. */
export async function createIdentity(store: Store, secureCookies: boolean): Promise<Identity> {
  const { api, $context } = betterAuth({
    appName: 'EAS Studio',
    baseURL: 'http://localhost',
    secret: await secretSetting.readOrMake(store, INSTALLATION, () => randomBytes(32).toString('hex')),
    database: { db: store.db, type: store.dialect },
    emailAndPassword: {
      enabled: true,
      minPasswordLength: MIN_PASSWORD_CHARACTERS,
      maxPasswordLength: MAX_PASSWORD_CHARACTERS,
    },
    session: { expiresIn: SIGN_IN_HOURS * 3600, disableSessionRefresh: true },
    advanced: {
      cookiePrefix: 'eas-studio',
      useSecureCookies: secureCookies,
      defaultCookieAttributes: { sameSite: 'strict' },
    },
    plugins: [
      username({ minUsernameLength: 1, maxUsernameLength: 64, usernameValidator: () => true }),
      twoFactor({ accountLockout: { maxFailedAttempts: MOST_WRONG_CODES, durationSeconds: CODE_LOCK_MINUTES * 60 } }),
    ],
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
  const { internalAdapter, adapter, password: passwords } = await $context;

  async function findSession(cookie: Cookie): ReturnType<Identity['findSession']> {
    // Every request begins here, so it is here that a lost database must not pass for a bug. better-auth wraps the cause.
    const found = await api.getSession({ headers: headersWith(cookie) }).catch((error: unknown) => {
      throw causeOf(error);
    });
    return found ? { sessionId: found.session.id, userId: found.user.id } : undefined;
  }

  async function signedInBy({ headers }: { headers: Headers }): Promise<SignedIn | undefined> {
    const cookies = headers.getSetCookie();
    const session = await findSession(cookieFrom(cookies));
    return session && { ...session, cookies };
  }

  /** A lock that ends further off than any is set for is from before the clock was set back. */
  async function shortenLocks(): Promise<void> {
    const lockedUntil = new Date(Date.now() + CODE_LOCK_MINUTES * 60_000);
    const where = [{ field: 'lockedUntil', operator: 'gt' as const, value: lockedUntil }];
    await adapter.updateMany({ model: 'twoFactor', where, update: { lockedUntil } });
  }

  async function verifyCode(cookie: Cookie, typed: string): Promise<SignedIn | SignInFault> {
    await shortenLocks();
    const code = typed.replaceAll(' ', '');
    const isTotp = /^\d{6}$/.test(code);
    const call = { body: { code }, headers: headersWith(cookie), returnHeaders: true } as const;
    try {
      const signedIn = await signedInBy(await (isTotp ? api.verifyTOTP(call) : api.verifyBackupCode(call)));
      if (!signedIn) return 'wrong-code';
      // better-auth uses up a recovery code, but takes an authenticator's again and again.
      if (!isTotp || (await spendCode(store, signedIn.userId, code))) return signedIn;
      await api.signOut({ headers: headersWith(cookieFrom(signedIn.cookies)) });
      return 'used-code';
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return error.body?.code === 'ACCOUNT_TEMPORARILY_LOCKED' ? 'codes-locked' : 'wrong-code';
    }
  }

  return {
    secureCookies,
    findSession,
    deleteUser: (userId) => internalAdapter.deleteUser(userId),
    signOutEverywhere: (userId) => internalAdapter.deleteUserSessions(userId),

    async createUser(name, password) {
      // better-auth wants an e-mail address. The studio sends no mail, so it gets one that can never resolve.
      const email = `${randomUUID()}@eas-studio.invalid`;
      const { user } = await api.signUpEmail({ body: { name, username: name, email, password } });
      await internalAdapter.deleteUserSessions(user.id);
      return user.id;
    },

    async signIn({ code, ...body }) {
      const answer = await unlessRefused(api.signInUsername({ body, returnHeaders: true }));
      if (!answer) return 'wrong';
      if (!('twoFactorRedirect' in answer.response)) return (await signedInBy(answer)) ?? 'wrong';
      if (!code) return 'code-needed';
      return verifyCode(cookieFrom(answer.headers.getSetCookie()), code);
    },

    async confirmTotp(cookie, code) {
      const outcome = await verifyCode(cookie, code);
      return typeof outcome === 'string' ? undefined : outcome;
    },

    async signOut(cookie) {
      const { headers } = await api.signOut({ headers: headersWith(cookie), returnHeaders: true });
      return headers.getSetCookie();
    },

    async changePassword(cookie, currentPassword, newPassword) {
      const headers = headersWith(cookie);
      const changed = await unlessRefused(api.changePassword({ body: { currentPassword, newPassword }, headers }));
      if (changed) await api.revokeOtherSessions({ headers });
      return changed !== undefined;
    },

    async reset(userId, password) {
      await internalAdapter.updatePassword(userId, await passwords.hash(password));
      await internalAdapter.updateUser(userId, { twoFactorEnabled: false });
      await adapter.deleteMany({ model: 'twoFactor', where: [{ field: 'userId', value: userId }] });
      await internalAdapter.deleteUserSessions(userId);
    },

    async beginTotp(cookie, password) {
      const begun = await unlessRefused(api.enableTwoFactor({ body: { password }, headers: headersWith(cookie) }));
      return begun?.method === 'totp' ? { uri: begun.totpURI, recoveryCodes: begun.backupCodes } : undefined;
    },
  };
}
