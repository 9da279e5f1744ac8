import { z } from 'zod';
import { feedSettingSchema, type FeedSetting } from '@shared/api/cap';
import { listAll } from '@shared/text/words';
import { readAgencies } from '@server/accounts/agencies';
import type { Store } from '@server/context';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { defineSetting, INSTALLATION } from '@server/settings/setting';
import { describeCertificate, makeSigningKey, signingKeySchema, type SigningKey } from './signing-key';

const feed = defineSetting('cap-feed', feedSettingSchema.extend({ changedAt: z.iso.datetime() }).optional(), undefined);
const feedOnly = defineSetting('cap-feed-only', z.boolean(), false);
const signingKey = defineSetting('cap-signing-key', signingKeySchema.optional(), undefined);

/** Nothing until an administrator first turns the feed on. */
export function readFeedSetting(store: Store): Promise<(FeedSetting & { changedAt: string }) | undefined> {
  return feed.read(store, INSTALLATION);
}

export function sendsByFeedAlone(store: Store, agencyId: string): Promise<boolean> {
  return feedOnly.read(store, agencyId);
}

/** With `changeFeedOnly`, this keeps the feed on for as long as it is any agency's only way out. */
export async function changeFeed(tx: Transaction, setting: FeedSetting): Promise<void> {
  const dependants: string[] = [];
  for (const { id, name } of setting.on ? [] : await readAgencies(tx)) {
    if (await sendsByFeedAlone(tx, id)) dependants.push(name);
  }
  if (dependants.length > 0) {
    throw new Refusal(
      409,
      `The feed is the only way out for ${listAll(dependants)}. Have each send through an encoder first.`,
    );
  }
  await feed.write(tx, INSTALLATION, { ...setting, changedAt: tx.now().toISOString() });
  await tx.log({
    kind: 'setting-changed',
    summary: `The CAP feed is ${setting.on ? `on, at ${setting.address}` : 'off'}`,
    details: setting,
  });
}

export async function changeFeedOnly(tx: Transaction, agencyId: string, only: boolean): Promise<void> {
  if (only && !(await readFeedSetting(tx))?.on) {
    throw new Refusal(409, 'The CAP feed is off, so alerts would go nowhere. Have it turned on first.');
  }
  await feedOnly.write(tx, agencyId, only);
  const summary = only ? 'Live alerts go by the CAP feed alone' : 'Live alerts go through the encoder';
  await tx.log({ kind: 'setting-changed', summary, details: { feedOnly: only } });
}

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
