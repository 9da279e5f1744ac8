import { z } from 'zod';
import type { StateGeography } from '@shared/geography/state';
import type { Alert } from './alert';
import { gridFor } from './area';
import { alertStateSchema, isWithdrawn, wentOutWhole } from './life-cycle';

/** What a message tells the public about its emergency. The last two take a retraction back. */
const saysSchema = z.enum(['warning', 'ended', 'false', 'not-ended', 'not-false']);

/** What has become of a message in some of its area, and which later message saw to that. */
const fateSchema = z.object({
  kind: z.enum(['stands', 'repeated', 'updated', 'ended', 'false']),
  locations: z.array(z.string()),
  by: z.object({ id: z.uuid(), issuedAt: z.iso.datetime(), state: alertStateSchema }).optional(),
});

export const accountSchema = z.object({
  /** An alert and all that follow it up are one emergency, which goes by the id of the first. */
  emergency: z.uuid(),
  says: saysSchema,
  /** When the last of the emergency's warnings runs out, repeats aside. */
  warnedUntil: z.iso.datetime(),
  /** Between them, these cover the message's area once. */
  fates: z.array(fateSchema),
});

export type Says = z.infer<typeof saysSchema>;
export type Fate = z.infer<typeof fateSchema>;
export type Account = z.infer<typeof accountSchema>;

export type Sent = Pick<Alert, 'id' | 'draft' | 'state' | 'issuedAt' | 'expiresAt'>;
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

/** The latest word of each sort that one place has had about one emergency. */
interface Heard {
  repeat?: Word;
  update?: Word;
  wholeUpdate?: Word;
  /** Cleared by whatever raises the alarm again. */
  lowered?: Word;
  restored?: Word;
}

function hear(heard: Heard, word: Word): void {
  const whole = wentOutWhole(word.alert.state);
  if (lowers(word.says)) {
    // A retraction that is sent again, and falls short, casts no doubt on the first.
    if (whole || heard.lowered?.says !== word.says) heard.lowered = word;
    return;
  }
  heard.lowered = undefined;
  const kind = word.alert.draft.follows?.kind;
  if (word.says !== 'warning') heard.restored = word;
  else if (kind === 'update') Object.assign(heard, { update: word }, whole && { wholeUpdate: word });
  else if (kind === 'repeat' && whole) heard.repeat = word;
}

/** In each place, the last word wins. */
function fateOf({ order, says }: Word, heard: Heard, now: Date): [Fate['kind'], Word?] {
  const since = (word: Word | undefined): Word | undefined => (word && word.order > order ? word : undefined);
  const contrary = since(lowers(says) ? heard.restored : heard.lowered);
  if (contrary) {
    const ended = says === 'warning' ? contrary.says === 'ended' : contrary.alert.draft.follows?.kind === 'all-clear';
    return [ended ? 'ended' : 'false', contrary];
  }
  const update = since(heard.wholeUpdate) ?? since(heard.update);
  if (update) return ['updated', update];
  const repeat = says === 'warning' ? since(heard.repeat) : undefined;
  return repeat && new Date(repeat.alert.expiresAt) > now ? ['repeated', repeat] : ['stands'];
}

function fatesOf(words: readonly Word[], geography: StateGeography, now: Date): Fate[][] {
  const grid = gridFor(
    geography,
    words.map(({ alert }) => alert.draft.locations),
  );
  const places = new Map<string, Heard>();
  for (const word of words) {
    if (isWithdrawn(word.alert.state)) continue;
    for (const place of grid.split(word.alert.draft.locations)) {
      const heard = places.get(place) ?? {};
      places.set(place, heard);
      hear(heard, word);
    }
  }

  return words.map((word) => {
    const { locations } = word.alert.draft;
    const groups = new Map<Word | undefined, { kind: Fate['kind']; held: Set<string> }>();
    for (const place of grid.split(locations)) {
      const [kind, by] = fateOf(word, places.get(place) ?? {}, now);
      const group = groups.get(by) ?? { kind, held: new Set() };
      groups.set(by, group);
      group.held.add(place);
    }
    return [...groups]
      .sort(([a], [b]) => (a?.order ?? -1) - (b?.order ?? -1))
      .map(([by, { kind, held }]) => ({
        kind,
        locations: grid.join(locations, (place) => held.has(place)),
        by: by && { id: by.alert.id, issuedAt: by.alert.issuedAt, state: by.alert.state },
      }));
  });
}

function saysOf({ draft: { follows } }: Sent, earlier: Word | undefined): Says {
  if (follows?.kind === 'correction') return CORRECTED[earlier?.says ?? 'warning'];
  return follows?.kind === 'all-clear' ? 'ended' : 'warning';
}

/**
 * The one account of what is in force, place by place. The board, the feed, CAP references, follow-ups, repeat warnings
 * and the log all read it. A message counts from its release until it is withdrawn, and still after it has expired.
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
      const own = fates[index] ?? [{ kind: 'stands', locations: alert.draft.locations }];
      accounted[order] = { ...alert, account: { emergency: first.id, says, warnedUntil, fates: own } };
    }
  }
  return accounted;
}

/** The part of a message's area that has met one of these fates. */
export function areaWhere({ account }: { account: Account }, ...kinds: Fate['kind'][]): string[] {
  return account.fates.flatMap(({ kind, locations }) => (kinds.includes(kind) ? locations : []));
}
