import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { writeFeed, type FeedEntry } from '@shared/cap/feed';
import { geographyOf } from '@server/alerts/history';
import { agencyKey } from '@server/cap/agency-key';
import { signCap } from '@server/cap/signature';
import { databaseFault } from '@server/database/faults';
import type { Store } from '@server/database/store';
import { errorText } from '@server/failure';
import { readHead } from '@server/log/head';
import { lastExpiry } from './history';
import { isLeftOut } from './left-out';
import { readListed, type Listed } from './listed';
import { readFeedSetting } from './settings';
import { tracksOf, type Track } from './tracks';
import { stamp } from './stamp';

/** How soon a message that could not be made is tried again. */
const RETRY_MS = 30_000;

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
  /** The audio of each alert, by its name. */
  tracks: Map<string, Track>;
  /** Alerts whose record says otherwise than this edition: why each is left out, or nothing for one that is back. */
  unrecorded: Map<string, string | undefined>;
  madeAtMs: number;
  expiresAtMs: number;
}

function digest(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('base64url');
}

export function resource(content: string | Buffer): Resource {
  return { content: Buffer.from(content), etag: `"${digest(content)}"` };
}

/** All of one release's messages, or none. One that `previous` holds unchanged is not signed again. */
async function signAll(store: Store, listed: Listed, address: string, previous?: Edition): Promise<Edition['alerts']> {
  const key = await agencyKey(store, listed.alert.agency);
  const messages: Edition['alerts'] = new Map();
  for (const { identifier, xml } of listed.write(address)) {
    const source = digest(key.certificate + xml);
    const signed = previous?.alerts.get(identifier);
    messages.set(identifier, signed?.source === source ? signed : { ...resource(signCap(xml, key)), source });
    await setImmediate();
  }
  return messages;
}

/** Nothing while the feed is off. A message that cannot be made is left out, and the rest are served. */
async function makeEdition(store: Store, previous: Edition | undefined): Promise<Edition | undefined> {
  const setting = await readFeedSetting(store);
  if (!setting?.on) return undefined;
  const now = store.now();
  const posted = await readListed(store, now);
  const alerts: Edition['alerts'] = new Map();
  const tracks: Edition['tracks'] = new Map();
  const entries: FeedEntry[] = [];
  const unrecorded: Edition['unrecorded'] = new Map();
  let retryAtMs = Infinity;

  for (const listed of posted) {
    const { alert, cancelled, at } = listed;
    try {
      const stateFips = geographyOf(alert).fips;
      for (const [identifier, message] of await signAll(store, listed, setting.address, previous)) {
        alerts.set(identifier, message);
        entries.push({ identifier, event: alert.draft.event, stateFips, updated: at });
      }
      for (const [name, track] of cancelled ? [] : tracksOf(alert)) tracks.set(name, track);
      if (isLeftOut(alert)) unrecorded.set(alert.id, undefined);
    } catch (error) {
      if (databaseFault(error) === 'unreachable') throw error;
      if (!isLeftOut(alert)) unrecorded.set(alert.id, errorText(error).slice(0, 200));
      retryAtMs = now.getTime() + RETRY_MS;
    }
  }

  const changes = [(await lastExpiry(store, now)) ?? '', ...posted.map(({ at }) => at)];
  const changedAt = changes.reduce((latest, time) => (time > latest ? time : latest), setting.changedAt);
  const contents = digest(JSON.stringify([changedAt, [...alerts.values()].map(({ source }) => source)]));
  const updated = await stamp(store, contents, changedAt);
  return {
    update: resource(writeFeed(setting.address, updated, [])),
    feed: resource(writeFeed(setting.address, updated, entries)),
    alerts,
    tracks,
    unrecorded,
    madeAtMs: now.getTime(),
    expiresAtMs: Math.min(retryAtMs, ...posted.map(({ alert }) => Date.parse(alert.expiresAt))),
  };
}

/** An edition from before the clock was set back may lack alerts that only seemed to have expired. */
function isOutdated(edition: Edition | undefined, now: Date): boolean {
  return edition !== undefined && (now.getTime() >= edition.expiresAtMs || now.getTime() < edition.madeAtMs);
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
    while (!held || held.seq < seq || isOutdated(held.edition, store.now())) await (making ??= rebuild(seq));
    return held.edition;
  };
}
