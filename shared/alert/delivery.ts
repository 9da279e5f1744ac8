import { z } from 'zod';
import { capitalized } from '@shared/text/words';
import { channelSchema, describeChannels, type Channel } from './channel';
import {
  channelOutcomes,
  describeIpaws,
  ipawsOutcomeSchema,
  type ChannelOutcome,
  type IpawsOutcome,
} from './ipaws-outcome';
import { alertStateSchema, describeState, type AlertState } from './life-cycle';

/**
 * `cancelled`: the alert was withdrawn, and a CAP Cancel took its place. `removed`: the feed was turned off.
 * `left-out`: its message could not be written or signed.
 */
const feedOutcomeSchema = z.object({ status: z.enum(['published', 'cancelled', 'removed', 'left-out']) });

/** Its sender carries it to another tool, and the studio never learns what became of it. */
const handOutcomeSchema = z.object({ status: z.literal('handed-over'), channels: z.array(channelSchema) });

/** A delivery that the server makes itself. */
export const postingSchema = z.discriminatedUnion('route', [
  z.object({ route: z.literal('feed'), outcome: feedOutcomeSchema }),
  z.object({ route: z.literal('ipaws'), outcome: ipawsOutcomeSchema }),
  z.object({ route: z.literal('hand'), outcome: handOutcomeSchema }),
]);

/** One route that an alert took, and how it fared there. A played one's outcome is the alert's `state`. */
export const deliverySchema = z.discriminatedUnion('route', [
  z.object({ route: z.enum(['encoder', 'monitor']), outcome: alertStateSchema }),
  ...postingSchema.options,
]);

export type Posting = z.infer<typeof postingSchema>;
export type Delivery = z.infer<typeof deliverySchema>;

const FEED_OUTCOMES: Record<z.infer<typeof feedOutcomeSchema>['status'], string> = {
  published: 'Published on the CAP feed',
  cancelled: 'Was on the CAP feed, where a station may have taken it, and is canceled there',
  removed: 'Was on the CAP feed until that was turned off',
  'left-out': 'NOT on the CAP feed: its message could not be made, so stations cannot fetch it',
};

export function describeDelivery(delivery: Delivery): string {
  if (delivery.route === 'ipaws') return describeIpaws(delivery.outcome);
  if (delivery.route === 'hand') {
    return `${capitalized(describeChannels(delivery.outcome.channels))}: handed over, for another tool`;
  }
  return delivery.route === 'feed' ? FEED_OUTCOMES[delivery.outcome.status] : describeState(delivery.outcome);
}

export function postingsOf({ deliveries }: { deliveries: readonly Delivery[] }): Posting[] {
  return deliveries.filter((delivery): delivery is Posting => !['encoder', 'monitor'].includes(delivery.route));
}

export function ipawsOutcomeOf({ deliveries }: { deliveries: readonly Delivery[] }): IpawsOutcome | undefined {
  return deliveries.find((delivery) => delivery.route === 'ipaws')?.outcome;
}

/** Nothing where IPAWS was not asked to carry the alert, or its Cancel, to that channel. */
export function ipawsOutcomeOn(
  alert: { deliveries: readonly Delivery[] },
  channel: Channel,
  kind: ChannelOutcome['kind'] = 'alert',
): ChannelOutcome | undefined {
  const outcomes = channelOutcomes(ipawsOutcomeOf(alert) ?? { messages: [] });
  return outcomes.find((outcome) => outcome.channel === channel && outcome.kind === kind);
}

/** The server has more to do for one of these. */
export function areUnderWay(postings: readonly Posting[]): boolean {
  return ipawsOutcomeOf({ deliveries: postings })?.messages.some(({ stage }) => stage !== 'settled') ?? false;
}

function isOnFeed({ route, outcome }: Posting): boolean {
  return route === 'feed' && outcome.status === 'published';
}

/** False only for an alert that was never played, and took no other route. */
export function mayHaveGoneOut(alert: { state: AlertState; deliveries: readonly Delivery[] }): boolean {
  return alert.state.status !== 'lapsed' || postingsOf(alert).length > 0;
}

/** It was posted to IPAWS or handed over, which a failed encoder does not undo. */
export function wasPostedOrHanded({ deliveries }: { deliveries: readonly Delivery[] }): boolean {
  return deliveries.some(({ route }) => route === 'ipaws' || route === 'hand');
}

/** What `state` alone does not say. */
export function otherOutcomes(alert: { state: AlertState; deliveries: readonly Delivery[] }): Posting[] {
  const byFeedAlone = alert.state.status === 'published';
  return postingsOf(alert).filter((posting) => !byFeedAlone || !isOnFeed(posting));
}

/** Nothing for an alert that was not for stations, where its other routes say all that there is to say. */
function playedOutcome(alert: { state: AlertState; deliveries: readonly Delivery[] }): AlertState | undefined {
  return alert.state.status === 'not-for-stations' && alert.deliveries.length > 0 ? undefined : alert.state;
}

/** The played outcome, and any other that did not simply go out. */
export function describeOutcomes(alert: { state: AlertState; deliveries: readonly Delivery[] }): string {
  const others = postingsOf(alert).filter((posting) => !isOnFeed(posting));
  const played = playedOutcome(alert);
  return [...(played ? [describeState(played)] : []), ...others.map(describeDelivery)].reduce(
    (said, next) => `${said.replace(/\.$/, '')}. ${next}`,
  );
}
