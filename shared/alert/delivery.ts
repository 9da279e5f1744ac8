import { z } from 'zod';
import { alertStateSchema, describeState, type AlertState } from './life-cycle';

/**
 * `cancelled`: the alert was withdrawn, and a CAP Cancel took its place. `removed`: the feed was turned off.
 * `left-out`: its message could not be written or signed.
 */
const feedOutcomeSchema = z.object({ status: z.enum(['published', 'cancelled', 'removed', 'left-out']) });

/** A delivery that the server makes itself. */
export const postingSchema = z.discriminatedUnion('route', [
  z.object({ route: z.literal('feed'), outcome: feedOutcomeSchema }),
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
  return delivery.route === 'feed' ? FEED_OUTCOMES[delivery.outcome.status] : describeState(delivery.outcome);
}

export function postingsOf({ deliveries }: { deliveries: readonly Delivery[] }): Posting[] {
  return deliveries.filter((delivery): delivery is Posting => !['encoder', 'monitor'].includes(delivery.route));
}

/** False only for an alert that was never played, and took no other route. */
export function mayHaveGoneOut(alert: { state: AlertState; deliveries: readonly Delivery[] }): boolean {
  return alert.state.status !== 'lapsed' || postingsOf(alert).length > 0;
}

/** What `state` alone does not say. */
export function otherOutcomes(alert: { state: AlertState; deliveries: readonly Delivery[] }): Posting[] {
  const byFeedAlone = alert.state.status === 'published';
  return postingsOf(alert).filter(({ outcome }) => !byFeedAlone || outcome.status !== 'published');
}

/** The played outcome, and any other that did not simply go out. */
export function describeOutcomes(alert: { state: AlertState; deliveries: readonly Delivery[] }): string {
  const others = postingsOf(alert).filter(({ outcome }) => outcome.status !== 'published');
  return others.reduce(
    (said, posting) => `${said.replace(/\.$/, '')}. ${describeDelivery(posting)}`,
    describeState(alert.state),
  );
}
