import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { writeFeed, type FeedEntry } from '@shared/cap/feed';
import { geographyOf } from '@server/alerts/history';
import { agencyKey } from '@server/cap/agency-key';
import { signCap } from '@server/cap/signature';
import type { Store } from '@server/database/store';
import { readHead } from '@server/log/head';
import { lastExpiry } from './history';
import { readListed } from './listed';
import { readFeedSetting } from './settings';

export interface Resource {
  content: Buffer;
  etag: string;
}

/** All that stations can fetch, until the log moves on or an alert expires. */
export interface Edition {
  update: Resource;
  feed: Resource;
  /** Signed CAP, by identifier. `source` is a digest of what was signed, and with which key. */
  alerts: Map<string, Resource & { source: string }>;
  /** The voice of each alert, by the alert's id. */
  voiceIds: Map<string, string>;
  expiresAtMs: number;
}

function digest(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('base64url');
}

export function resource(content: string | Buffer): Resource {
  return { content: Buffer.from(content), etag: `"${digest(content)}"` };
}

/** Nothing while the feed is off. A message that `previous` holds unchanged is not signed again. */
async function makeEdition(store: Store, previous: Edition | undefined): Promise<Edition | undefined> {
  const setting = await readFeedSetting(store);
  if (!setting?.on) return undefined;
  const now = store.now();
  const posted = await readListed(store, now);
  const alerts: Edition['alerts'] = new Map();
  const voiceIds: Edition['voiceIds'] = new Map();
  const entries: FeedEntry[] = [];

  for (const { alert, cancelled, at, write } of posted) {
    const key = await agencyKey(store, alert.agency);
    for (const { identifier, xml } of write(setting.address)) {
      const source = digest(key.certificate + xml);
      const signed = previous?.alerts.get(identifier);
      alerts.set(identifier, signed?.source === source ? signed : { ...resource(signCap(xml, key)), source });
      entries.push({ identifier, event: alert.draft.event, stateFips: geographyOf(alert).fips, updated: at });
      await setImmediate();
    }
    if (alert.voice && !cancelled) voiceIds.set(alert.id, alert.voice.id);
  }

  const changes = [(await lastExpiry(store, now)) ?? '', ...posted.map(({ at }) => at)];
  const updated = changes.reduce((latest, time) => (time > latest ? time : latest), setting.changedAt);
  return {
    update: resource(writeFeed(setting.address, updated, [])),
    feed: resource(writeFeed(setting.address, updated, entries)),
    alerts,
    voiceIds,
    expiresAtMs: Math.min(...posted.map(({ alert }) => Date.parse(alert.expiresAt))),
  };
}

/**
 * Every change is logged, on any server of the database, so a poll costs one read of the log's head. Polls that find
 * it moved share one rebuild.
 */
export function editions(store: Store): () => Promise<Edition | undefined> {
  let held: { seq: number; edition: Edition | undefined } | undefined;
  let making: Promise<void> | undefined;

  async function rebuild(seq: number): Promise<void> {
    try {
      held = { seq, edition: await makeEdition(store, held?.edition) };
    } finally {
      making = undefined;
    }
  }

  return async () => {
    const { seq } = await readHead(store);
    while (!held || held.seq < seq || (held.edition?.expiresAtMs ?? Infinity) <= store.now().getTime())
      await (making ??= rebuild(seq));
    return held.edition;
  };
}
