import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { accountFieldsSchema, contactSchema, grantedSchema, type AccountUse } from '@shared/ipaws/account';
import { fail, succeed, type Result } from '@shared/result';
import type { Store } from '@server/database/store';
import { defineSetting, type Setting } from '@server/settings/setting';
import { seal, unseal } from './seal';

const accountSchema = accountFieldsSchema.extend({
  /** PEM, as is `authority`. */
  certificate: z.string(),
  sealedKey: z.string(),
  authority: z.string().optional(),
  granted: grantedSchema.optional(),
  contact: contactSchema,
});

export type Account = z.infer<typeof accountSchema>;

/** An account with its key in the clear. It is never stored, logged or answered with. */
export type OpenAccount = Account & { privateKey: string };

export interface Whose {
  agencyId: string;
  use: AccountUse;
}

const ACCOUNTS: Record<AccountUse, Setting<Account | null>> = {
  live: defineSetting('ipaws-live-account', accountSchema.nullable(), null),
  lab: defineSetting('ipaws-lab-account', accountSchema.nullable(), null),
};

export async function readAccount(store: Store, { agencyId, use }: Whose): Promise<Account | undefined> {
  return (await ACCOUNTS[use].read(store, agencyId)) ?? undefined;
}

export function writeAccount(store: Store, { agencyId, use }: Whose, account: Account | undefined): Promise<void> {
  // Parsing drops what is not part of an account, an open key above all.
  return ACCOUNTS[use].write(store, agencyId, account ? accountSchema.parse(account) : null);
}

const owner = ({ agencyId, use }: Whose): string => `${agencyId} ${use}`;

export function sealKey(store: Store, whose: Whose, privateKey: string): Promise<Result<string>> {
  return seal(store, owner(whose), privateKey);
}

export function expiryOf({ certificate }: Pick<Account, 'certificate'>): Date {
  return new Date(new X509Certificate(certificate).validTo);
}

/** The account ready to sign with, or why it is not. */
export async function openAccount(store: Store, whose: Whose, account: Account): Promise<Result<OpenAccount>> {
  const expiry = expiryOf(account);
  if (expiry <= store.now()) {
    return fail(`The IPAWS certificate expired on ${expiry.toISOString().slice(0, 10)}. A new key must be loaded.`);
  }
  const privateKey = await unseal(store, owner(whose), account.sealedKey);
  return privateKey === undefined
    ? fail('The IPAWS key must be loaded again: this server lacks the secret that encrypts it, as after a restore.')
    : succeed({ ...account, privateKey });
}

/** Why this account can post nothing now, if it cannot. */
export async function faultOf(store: Store, whose: Whose, account: Account): Promise<string | undefined> {
  const open = await openAccount(store, whose, account);
  if (!open.ok) return open.reason;
  return whose.use === 'live' && !account.granted
    ? 'What the IPAWS account may send is not known yet. An administrator must test the connection, or enter it.'
    : undefined;
}
