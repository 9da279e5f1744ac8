import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { NewAccount } from '@shared/accounts/person';
import type { JoiningAgency } from '@shared/api/people';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { systemActor } from '@server/log/record';
import { defineSetting, INSTALLATION } from '@server/settings/setting';
import { sha256 } from '@server/sha256';
import { findHostAgency, insertAgency } from './agencies';
import type { Context } from './identity';
import { createPerson } from './people';

const tokenHash = defineSetting('set-up-token-hash', z.string(), '');

/** A new token for the one-time link, which replaces any earlier one. There is none once the studio is set up. */
export async function issueSetUpToken(store: Store): Promise<string | undefined> {
  if (await findHostAgency(store)) return undefined;
  const token = randomBytes(24).toString('base64url');
  await tokenHash.write(store, INSTALLATION, sha256(token));
  return token;
}

async function requireToken(store: Store, token: string): Promise<void> {
  if (await findHostAgency(store)) throw new Refusal(409, 'This studio is already set up. Sign in instead.');
  if (sha256(token) !== (await tokenHash.read(store, INSTALLATION))) {
    throw new Refusal(
      403,
      'This set-up link is not the newest. Use the one that the server printed when it last started.',
    );
  }
}

export async function setUpStudio(
  context: Context,
  token: string,
  agency: JoiningAgency,
  account: NewAccount,
): Promise<void> {
  await requireToken(context, token);
  await createPerson(context, systemActor('Set-up'), account, async (tx) => {
    await requireToken(tx, token);
    const { id } = await insertAgency(tx, agency, { host: true, person: account.name });
    return { agencyId: id, roles: ['originator', 'approver', 'administrator'] };
  });
}
