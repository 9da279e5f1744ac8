import { z } from 'zod';
import type { Alert } from '@shared/alert/alert';
import { describeDelivery, type Posting } from '@shared/alert/delivery';
import { feedSettingSchema, type FeedSetting } from '@shared/api/cap';
import { listingOf } from '@shared/cap/feed';
import { listAll } from '@shared/text/words';
import { readAgencies } from '@server/accounts/agencies';
import type { Store } from '@server/database/store';
import { recordOutcome } from '@server/delivery/outcomes';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { defineSetting, INSTALLATION } from '@server/settings/setting';
import { liveHistory } from './history';

const feed = defineSetting('cap-feed', feedSettingSchema.extend({ changedAt: z.iso.datetime() }).optional(), undefined);
const feedOnly = defineSetting('cap-feed-only', z.boolean(), false);

/** Nothing until an administrator first turns the feed on. */
export function readFeedSetting(store: Store): Promise<(FeedSetting & { changedAt: string }) | undefined> {
  return feed.read(store, INSTALLATION);
}

export function sendsByFeedAlone(store: Store, agencyId: string): Promise<boolean> {
  return feedOnly.read(store, agencyId);
}

export function isPublished({ deliveries }: Alert): boolean {
  return deliveries.some(({ route, outcome }) => route === 'feed' && outcome.status === 'published');
}

/** Turning the feed on publishes the alerts in force, and turning it off removes them. Each one's record says so. */
async function noteListings(tx: Transaction, on: boolean): Promise<void> {
  const posting: Posting = { route: 'feed', outcome: { status: on ? 'published' : 'removed' } };
  for (const alert of await liveHistory(tx)) {
    if (listingOf(alert, tx.now())?.kind === 'alert' && isPublished(alert) !== on) {
      await recordOutcome(tx, alert, { words: describeDelivery(posting), postings: [posting] });
    }
  }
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
  await noteListings(tx, setting.on);
}

export async function changeFeedOnly(tx: Transaction, agencyId: string, only: boolean): Promise<void> {
  if (only && !(await readFeedSetting(tx))?.on) {
    throw new Refusal(409, 'The CAP feed is off, so alerts would go nowhere. Have it turned on first.');
  }
  await feedOnly.write(tx, agencyId, only);
  const summary = only ? 'Live alerts go by the CAP feed alone' : 'Live alerts go through the encoder';
  await tx.log({ kind: 'setting-changed', summary, details: { feedOnly: only } });
}
