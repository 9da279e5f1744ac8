import type { Store } from '@server/database/store';
import type { Transaction } from '@server/log/record';
import { defineSetting } from '@server/settings/setting';
import { describeCertificate, makeSigningKey, signingKeySchema, type SigningKey } from './signing-key';

const signingKey = defineSetting('cap-signing-key', signingKeySchema.optional(), undefined);

/** An agency that has imported no key gets its own the first time that one is needed. */
export async function agencyKey(store: Store, agency: { id: string; name: string }): Promise<SigningKey> {
  return signingKeySchema.parse(
    await signingKey.readOrMake(store, agency.id, () => makeSigningKey(agency.name, store.now())),
  );
}

export async function replaceAgencyKey(tx: Transaction, agencyId: string, key: SigningKey): Promise<void> {
  const details = describeCertificate(key.certificate);
  await signingKey.write(tx, agencyId, key);
  await tx.log({ kind: 'setting-changed', summary: `CAP is now signed as ${details.subject}`, details });
}
