import { describeSomeLocations } from '@shared/geography/location';
import type { StateGeography } from '@shared/geography/state';
import { isTestEvent } from '@shared/same/event-codes';
import { areaWhere, onChannels, type Accounted, type Fate, type Sent } from './account';
import { outside } from './area';
import { channelsOf, describeChannels, type Channel } from './channel';
import { channelsReached, isHandedOver, stateOn } from './channel-state';
import { isGoingOut, wentOutWhole, type AlertState } from './life-cycle';

type Known = Accounted<Pick<Sent, 'draft' | 'state' | 'deliveries'>>;

/** Where an alert still warns the public: nowhere for a test, a retraction or one that its sender stopped. */
export function areaWarned(alert: Known & Pick<Sent, 'expiresAt'>, now: Date): string[] {
  const warns = alert.account.says === 'warning' && !isTestEvent(alert.draft.event) && new Date(alert.expiresAt) > now;
  return warns ? areaWhere(onChannels(alert, channelsReached(alert)), 'stands') : [];
}

export interface Status {
  /** `doubtful`: decoders may hold a header, but the public may not have heard it all. */
  kind: 'in-force' | 'doubtful' | 'notice' | 'superseded';
  words: string;
}

const LATER: Record<Exclude<Fate['kind'], 'stands'>, { done: string; name: string }> = {
  false: { done: 'False, and corrected', name: 'correction' },
  ended: { done: 'Ended by an all clear', name: 'all clear' },
  updated: { done: 'Replaced by an update', name: 'update' },
  repeated: { done: 'Replaced by a repeat', name: 'repeat' },
};

const FELL_SHORT: Partial<Record<AlertState['status'], string>> = {
  aborted: 'Aborted: part may have aired',
  failed: 'Failed: part may have aired',
  unknown: 'Outcome unknown',
  lapsed: 'Never played, but was on the CAP feed',
};

const FELL_SHORT_BY_IPAWS: typeof FELL_SHORT = {
  aborted: 'Aborted: some may have had it',
  unknown: 'Outcome unknown',
  lapsed: 'Not sent by IPAWS',
};

/** Why the public may not have had an alert on this channel, if there is such a doubt. */
export function shortfallOn(alert: Known, channel: Channel): string | undefined {
  return (channel === 'eas' ? FELL_SHORT : FELL_SHORT_BY_IPAWS)[stateOn(alert, channel).status];
}

function ownStatus(alert: Known, channel: Channel): Status {
  const { draft, account } = alert;
  const state = stateOn(alert, channel);
  const short = shortfallOn(alert, channel);
  if (short) return { kind: 'doubtful', words: short };
  if (isTestEvent(draft.event)) return { kind: 'notice', words: 'A test' };
  if (account.says === 'warning' && isHandedOver(alert, channel)) return { kind: 'in-force', words: 'Handed over' };
  if (account.says === 'warning') return { kind: 'in-force', words: isGoingOut(state) ? 'Going out' : 'In force' };
  return { kind: 'notice', words: draft.follows?.kind === 'all-clear' ? 'An all clear' : 'A correction' };
}

function statusUnder(alert: Known, channel: Channel, { kind, by }: Fate): Status {
  if (kind === 'stands' || !by) return ownStatus(alert, channel);
  const { done, name } = LATER[kind];
  if (wentOutWhole(by.state)) return { kind: 'superseded', words: done };
  return isGoingOut(by.state)
    ? { kind: ownStatus(alert, channel).kind, words: `Its ${name} is going out` }
    : { kind: 'doubtful', words: `Its ${name} may not have ${channel === 'eas' ? 'aired' : 'gone out'}` };
}

type PartStatus = Status & Pick<Fate, 'locations' | 'by'> & { channels: Channel[] };

/** How an alert stands in each part of its area. Channels on which it stands alike share an entry. */
export function statusByPlace(alert: Known): PartStatus[] {
  const parts = new Map<string, PartStatus>();
  for (const fate of alert.account.fates) {
    for (const channel of channelsOf(fate)) {
      const { locations, by } = fate;
      const status = statusUnder(alert, channel, fate);
      const key = [status.words, by?.id, locations].join();
      parts.set(key, { ...status, locations, by, channels: [...(parts.get(key)?.channels ?? []), channel] });
    }
  }
  return [...parts.values()];
}

/** "Updated: phones in Bibb County". Its places and channels are named where they are not all of the alert's. */
export function describeStanding({ draft }: Known, part: PartStatus, geography: StateGeography): string {
  const channels = part.channels.length < channelsOf(draft).length && describeChannels(part.channels);
  const inPart = outside(geography, draft.locations, part.locations).length > 0;
  const where = [channels, inPart && describeSomeLocations(geography, part.locations)].filter(Boolean).join(' in ');
  return where ? `${part.words}: ${where}` : part.words;
}

/** The most pressing first. */
export const STATUS_KINDS: readonly Status['kind'][] = ['in-force', 'doubtful', 'notice', 'superseded'];

/** How an alert stands where that matters most. Of its follow-ups, the latest speaks for the rest. */
export function statusOf(alert: Known): Status {
  const parts = statusByPlace(alert);
  const pressing = STATUS_KINDS.find((kind) => parts.some((part) => part.kind === kind));
  const { kind, words } = parts.findLast((part) => part.kind === pressing) ?? ownStatus(alert, 'eas');
  if (words !== 'In force' || parts.length === 1) return { kind, words };
  const channels = channelsOf({ channels: parts.flatMap((part) => (part.words === words ? part.channels : [])) });
  const where =
    channels.length < channelsOf(alert.draft).length ? `on ${describeChannels(channels)}` : 'in part of its area';
  return { kind, words: `In force ${where}` };
}

/** What follow-ups have made of an alert: a line for each, with its places and channels where that is not all of them. */
export function describeAftermath(alert: Known, geography: StateGeography): string[] {
  return statusByPlace(alert)
    .filter(({ by }) => by)
    .map((part) => describeStanding(alert, part, geography));
}
