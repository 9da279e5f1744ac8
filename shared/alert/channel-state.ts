import { channelsOf, type Channel } from './channel';
import { ipawsOutcomeOn, type Delivery } from './delivery';
import type { Draft } from './draft';
import { mayReach } from './ipaws-outcome';
import { isWithdrawn, wasAborted, wentOutWhole, type AlertState } from './life-cycle';

interface Delivered {
  draft: Pick<Draft, 'channels'>;
  state: AlertState;
  deliveries?: readonly Delivery[];
}

const OUT: AlertState = { status: 'published' };

function stateByIpaws({ deliveries = [] }: Delivered, channel: Channel): AlertState | undefined {
  const outcome = ipawsOutcomeOn({ deliveries }, channel);
  if (!outcome) return undefined;
  if (outcome.status === 'accepted') return OUT;
  if (outcome.status === 'waiting') return { status: 'released' };
  return mayReach(outcome) ? { status: 'unknown', eomOwed: false } : { status: 'lapsed' };
}

export function isHandedOver({ deliveries = [] }: Delivered, channel: Channel): boolean {
  return deliveries.some((delivery) => delivery.route === 'hand' && delivery.outcome.channels.includes(channel));
}

/**
 * How far an alert got with one audience, by whichever route did best, in the terms of the life cycle. An abort stops it
 * on every route that the studio takes, and a failed encoder on none but its own. What was handed over counts as out.
 */
export function stateOn(alert: Delivered, channel: Channel): AlertState {
  const { state } = alert;
  if (isHandedOver(alert, channel)) return OUT;
  const byIpaws = stateByIpaws(alert, channel);
  if (channel !== 'eas' && byIpaws?.status === 'lapsed') return byIpaws;
  if (state.status === 'aborted') return state;
  if (wasAborted(state)) {
    // Stations keep what a console went on to play. Whatever IPAWS had is canceled.
    const canceled = byIpaws && byIpaws.status !== 'lapsed' && (channel !== 'eas' || isWithdrawn(state));
    return canceled ? { status: 'aborted', silent: true } : state;
  }
  if (channel === 'eas')
    return !wentOutWhole(state) && byIpaws && (byIpaws === OUT || isWithdrawn(state)) ? byIpaws : state;
  // Practice takes no route, and is accounted for as though it had.
  return byIpaws ?? (state.status === 'not-for-stations' ? OUT : state);
}

/** Those of its channels on which the alert counts. */
export function channelsReached(alert: Delivered): Channel[] {
  return channelsOf(alert.draft).filter((channel) => !isWithdrawn(stateOn(alert, channel)));
}
