import type { Account } from './account';
import type { Alert } from './alert';
import { channelsOf, goesTo, type Channel } from './channel';
import { channelsReached } from './channel-state';
import { wasPostedOrHanded } from './delivery';
import type { Draft } from './draft';
import { endedShort } from './life-cycle';
import { phoneFacts } from './phone';

type Tried = Pick<Alert, 'draft' | 'state' | 'deliveries'> & { account: Account };

/** All that a channel's audience is told, and where. */
function toldOn(channel: Channel, draft: Draft): string {
  const words = channel === 'phones' ? phoneFacts(draft) : [draft.message, draft.spanishMessage ?? ''];
  return JSON.stringify([draft.event, [...draft.locations].sort(), draft.shapes ?? [], words]);
}

/** The channels that would only get again what they had of an alert whose encoder fell short. */
export function alreadyTold(alert: Tried, draft: Draft): Channel[] {
  // Once it is updated or taken back, the same words are news again.
  const stands = alert.account.fates.every(({ kind }) => kind === 'stands');
  if (!stands || !endedShort(alert.state) || !goesTo(draft, 'eas')) return [];
  const reached = channelsReached(alert);
  return channelsOf(draft).filter(
    (channel) =>
      channel !== 'eas' && reached.includes(channel) && toldOn(channel, alert.draft) === toldOn(channel, draft),
  );
}

/** The alert in which a draft has gone out. One that is opened again or repeated has a new id, and is known by its words. */
export function earlierTry<T extends Tried>(alerts: readonly T[], draft: Draft): T | undefined {
  return (
    alerts.find((alert) => alreadyTold(alert, draft).length > 0) ??
    alerts.find(
      (alert) => alert.draft.id === draft.id && (alert.state.status === 'published' || wasPostedOrHanded(alert)),
    )
  );
}
