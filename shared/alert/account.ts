import { z } from 'zod';
import type { StateGeography } from '@shared/geography/state';
import type { Alert } from './alert';
import { gridFor } from './area';
import { channelSchema, CHANNELS, channelsOf, goesTo, type Channel } from './channel';
import { stateOn } from './channel-state';
import { alertStateSchema, isWithdrawn, wentOutWhole, type AlertState } from './life-cycle';

/** What a message tells the public about its emergency. The last two take a retraction back. */
const saysSchema = z.enum(['warning', 'ended', 'false', 'not-ended', 'not-false']);

/** What has become of a message in some of its area, on some of its channels, and which later message saw to that. */
const fateSchema = z.object({
  kind: z.enum(['stands', 'repeated', 'updated', 'ended', 'false']),
  locations: z.array(z.string()),
  /** Stations unless given. */
  channels: z.array(channelSchema).optional(),
  /** Of a message that calls its alert false: an all clear had ended the alert there first. */
  afterAllClear: z.boolean().optional(),
  by: z.object({ id: z.uuid(), issuedAt: z.iso.datetime(), state: alertStateSchema }).optional(),
});

export const accountSchema = z.object({
  /** An alert and all that follow it up are one emergency, which goes by the id of the first. */
  emergency: z.uuid(),
  says: saysSchema,
  /** When the last of the emergency's warnings runs out, repeats aside. */
  warnedUntil: z.iso.datetime(),
  /** Between them, these cover the message's area once on each of its channels. */
  fates: z.array(fateSchema),
});

export type Says = z.infer<typeof saysSchema>;
export type Fate = z.infer<typeof fateSchema>;
export type Account = z.infer<typeof accountSchema>;

export type Sent = Pick<Alert, 'id' | 'draft' | 'state' | 'issuedAt' | 'expiresAt'> &
  Partial<Pick<Alert, 'deliveries'>>;
export type Accounted<Message = Sent> = Message & { account: Account };

/** What a correction says, by what the message that it corrects said. */
export const CORRECTED: Record<Says, Says> = {
  warning: 'false',
  ended: 'not-ended',
  false: 'not-false',
  'not-ended': 'ended',
  'not-false': 'false',
};

export function lowers(says: Says): says is 'ended' | 'false' {
  return says === 'ended' || says === 'false';
}

interface Word {
  alert: Sent;
  order: number;
  says: Says;
}

/** A word as one channel had it. */
interface Carried extends Word {
  state: AlertState;
}

/** The latest word of each sort that one place has had about one emergency. */
interface Heard {
  repeat?: Carried;
  update?: Carried;
  wholeUpdate?: Carried;
  /** Cleared by whatever raises the alarm again. */
  lowered?: Carried;
  /** The all clear among those. A false alarm covers it, and taking that back uncovers it. */
  allClear?: Carried;
  restored?: Carried;
  /** The latest to take back a false alarm, whether or not that restored the alert. */
  vouched?: Carried;
}

function hear(heard: Heard, word: Carried): void {
  const whole = wentOutWhole(word.state);
  if (lowers(word.says)) {
    // A retraction that is sent again, and falls short, casts no doubt on the first.
    if (whole || heard.lowered?.says !== word.says) heard.lowered = word;
    if (word.says === 'ended') heard.allClear = heard.lowered;
    return;
  }
  if (word.says !== 'warning') heard.vouched = word;
  if (word.says !== 'not-false') heard.allClear = undefined;
  heard.lowered = heard.allClear;
  if (heard.lowered) return;
  const kind = word.alert.draft.follows?.kind;
  if (word.says !== 'warning') heard.restored = word;
  else if (kind === 'update') Object.assign(heard, { update: word }, whole && { wholeUpdate: word });
  else if (kind === 'repeat' && whole) heard.repeat = word;
}

/** In each place, the last word wins. */
function fateOf({ order, says }: Word, heard: Heard, now: Date): [Fate['kind'], Carried?] {
  const since = (word: Carried | undefined): Carried | undefined => (word && word.order > order ? word : undefined);
  const contrary = since(says === 'false' ? heard.vouched : says === 'ended' ? heard.restored : heard.lowered);
  if (contrary) {
    const ended = says === 'warning' ? contrary.says === 'ended' : contrary.alert.draft.follows?.kind === 'all-clear';
    return [ended ? 'ended' : 'false', contrary];
  }
  const update = since(heard.wholeUpdate) ?? since(heard.update);
  if (update) return ['updated', update];
  const repeat = says === 'warning' ? since(heard.repeat) : undefined;
  return repeat && new Date(repeat.alert.expiresAt) > now ? ['repeated', repeat] : ['stands'];
}

function fatesOnOneChannel(words: readonly Carried[], geography: StateGeography, now: Date): Fate[][] {
  const grid = gridFor(
    geography,
    words.map(({ alert }) => alert.draft.locations),
  );
  const places = new Map<string, Heard>();
  for (const word of words) {
    if (isWithdrawn(word.state)) continue;
    for (const place of grid.split(word.alert.draft.locations)) {
      const heard = places.get(place) ?? {};
      places.set(place, heard);
      hear(heard, word);
    }
  }

  return words.map((word) => {
    const { locations } = word.alert.draft;
    const groups = new Map<string, { kind: Fate['kind']; by?: Carried; afterAllClear: boolean; held: Set<string> }>();
    for (const place of grid.split(locations)) {
      const heard = places.get(place) ?? {};
      const [kind, by] = fateOf(word, heard, now);
      const afterAllClear = word.says === 'false' && !by && heard.allClear !== undefined;
      const key = [by?.order, afterAllClear].join();
      const group = groups.get(key) ?? { kind, by, afterAllClear, held: new Set() };
      groups.set(key, group);
      group.held.add(place);
    }
    return [...groups.values()]
      .sort((a, b) => (a.by?.order ?? -1) - (b.by?.order ?? -1))
      .map(({ kind, by, afterAllClear, held }) => ({
        kind,
        ...(afterAllClear && { afterAllClear }),
        locations: grid.join(locations, (place) => held.has(place)),
        by: by && { id: by.alert.id, issuedAt: by.alert.issuedAt, state: by.state },
      }));
  });
}

/** Each channel has its own audience, who know only what they were told. Channels that fared alike share a fate. */
function fatesOf(words: readonly Word[], geography: StateGeography, now: Date): Fate[][] {
  const fates = new Map(words.map(({ order }) => [order, new Map<string, Fate>()]));
  for (const channel of CHANNELS) {
    const carried = words
      .filter(({ alert }) => goesTo(alert.draft, channel))
      .map((word) => ({ ...word, state: stateOn(word.alert, channel) }));
    const onChannel = fatesOnOneChannel(carried, geography, now);
    for (const [index, { alert, order }] of carried.entries()) {
      const own = fates.get(order);
      for (const fate of onChannel[index] ?? []) {
        const key = JSON.stringify(fate);
        const channels = [...(own?.get(key)?.channels ?? []), channel];
        own?.set(key, alert.draft.channels ? { ...fate, channels } : fate);
      }
    }
  }
  return [...fates.values()].map((own) => [...own.values()]);
}

function saysOf({ draft: { follows } }: Sent, earlier: Word | undefined): Says {
  if (follows?.kind === 'correction') return CORRECTED[earlier?.says ?? 'warning'];
  return follows?.kind === 'all-clear' ? 'ended' : 'warning';
}

/**
 * The one account of what is in force, by place and by channel. The board, the feed, CAP references, follow-ups, repeat
 * warnings and the log all read it. A message counts from its release until it is withdrawn, and still after it expires.
 *
 * `history` is in the order of release, and holds the whole of each emergency that it touches. The time taken is in
 * proportion to it.
 */
export function accountFor<Message extends Sent>(
  history: readonly Message[],
  geographyOf: (alert: Message) => StateGeography,
  now: Date,
): Accounted<Message>[] {
  type Told = Word & { alert: Message; emergency: Emergency };
  interface Emergency {
    first: Message;
    words: Told[];
    warnedUntil: string;
  }

  const told = new Map<string, Told>();
  const emergencies = new Set<Emergency>();
  for (const [order, alert] of history.entries()) {
    const { follows } = alert.draft;
    const earlier = follows && told.get(follows.alertId);
    const emergency = earlier?.emergency ?? { first: alert, words: [], warnedUntil: alert.expiresAt };
    const word = { alert, order, says: saysOf(alert, earlier), emergency };
    if (follows?.kind === 'update' && alert.expiresAt > emergency.warnedUntil) emergency.warnedUntil = alert.expiresAt;
    emergency.words.push(word);
    emergencies.add(emergency);
    told.set(alert.id, word);
  }

  const accounted: Accounted<Message>[] = [];
  for (const { first, words, warnedUntil } of emergencies) {
    const fates = words.length > 1 ? fatesOf(words, geographyOf(first), now) : [];
    for (const [index, { alert, order, says }] of words.entries()) {
      const { locations, channels } = alert.draft;
      const own = fates[index] ?? [{ kind: 'stands', locations, ...(channels && { channels }) }];
      accounted[order] = { ...alert, account: { emergency: first.id, says, warnedUntil, fates: own } };
    }
  }
  return accounted;
}

/** The part of a message's area that has met one of these fates, on any channel. */
export function areaWhere({ account }: { account: Account }, ...kinds: Fate['kind'][]): string[] {
  return [...new Set(account.fates.flatMap(({ kind, locations }) => (kinds.includes(kind) ? locations : [])))];
}

/** The message with only what has become of it on these channels. */
export function onChannels<Message extends { account: Account }>(
  alert: Message,
  channels: readonly Channel[],
): Message {
  const fates = alert.account.fates.filter((fate) => channelsOf(fate).some((channel) => channels.includes(channel)));
  return { ...alert, account: { ...alert.account, fates } };
}
