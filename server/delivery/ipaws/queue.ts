import type { Alert, Release } from '@shared/alert/alert';
import { CHANNELS, channelsOf } from '@shared/alert/channel';
import { ipawsOutcomeOf, type Posting } from '@shared/alert/delivery';
import type { IpawsMessage } from '@shared/alert/ipaws-outcome';
import { wasAborted } from '@shared/alert/life-cycle';
import { replacedBy } from '@shared/cap/references';
import { writeCancelOf, writeCap } from '@shared/cap/write-cap';
import { geographyOf, readRelatedAlerts } from '@server/alerts/history';
import { withOutcomes } from '@server/alerts/store';
import type { Transaction } from '@server/log/record';
import { channelsAsked, channelsReached, messagesOf, names, queued } from './messages';

function cancelOf(alert: Alert, fallen: readonly IpawsMessage[], now: Date): IpawsMessage[] {
  if (fallen.length === 0) return [];
  const channels = channelsOf({ channels: fallen.flatMap(channelsReached) });
  return [queued('cancel', writeCancelOf(alert, now, fallen), channels, fallen, now)];
}

/** An alert's messages that IPAWS has or may have, and that no Cancel has or may have withdrawn. */
function uncancelled(alert: Alert, emergency: readonly Alert[]): IpawsMessage[] {
  const mayBeThere = (message: IpawsMessage): boolean => channelsReached(message).length > 0;
  const cancels = emergency.flatMap(messagesOf).filter(({ kind, stage, verdicts }) => {
    return kind === 'cancel' && (stage !== 'settled' || verdicts.every(({ status }) => status === 'accepted'));
  });
  return messagesOf(alert).filter(
    (message) => message.kind === 'alert' && mayBeThere(message) && !cancels.some((cancel) => names(cancel, message)),
  );
}

/**
 * The messages at IPAWS whose place a follow-up takes. Only phones go on being sent a message, so where it reached them,
 * they decide. What is false is false on every channel.
 */
function replaced(followUp: Alert, emergency: readonly Alert[], cog: number): IpawsMessage[] {
  const { draft } = followUp;
  const asked =
    draft.follows?.kind === 'correction' ? { ...followUp, draft: { ...draft, channels: [...CHANNELS] } } : followUp;
  const history = [...emergency, asked];
  const replacedOn = new Map(
    channelsOf(asked.draft).map((channel) => [channel, replacedBy(asked, history, geographyOf(asked), [channel])]),
  );
  return emergency
    .filter((earlier) => earlier.agency.id === followUp.agency.id && ipawsOutcomeOf(earlier)?.cog === cog)
    .flatMap((earlier) =>
      uncancelled(earlier, emergency).filter((message) => {
        const reached = channelsReached(message);
        const deciding = reached.includes('phones') ? (['phones'] as const) : reached;
        return deciding.every((channel) => replacedOn.get(channel)?.some(({ id }) => id === earlier.id));
      }),
    );
}

/** An update or all clear names what it replaces. A correction is a Cancel and a new alert, since a Cancel tells nobody. */
export async function queueRelease(tx: Transaction, release: Release): Promise<Posting | undefined> {
  const { follows } = release.draft;
  const alert = withOutcomes(release, { status: 'released' }, []);
  const corrects = follows?.kind === 'correction';
  if (!release.ipaws && !corrects) return undefined;
  const emergency = follows && follows.kind !== 'repeat' ? await readRelatedAlerts(tx, [follows.alertId]) : [];
  const cog = release.ipaws?.cog ?? emergency.flatMap((earlier) => ipawsOutcomeOf(earlier) ?? []).at(-1)?.cog;
  if (cog === undefined) return undefined;

  const fallen = emergency.length > 0 ? replaced(alert, emergency, cog) : [];
  const written = writeCap(release, { geography: geographyOf(alert), channels: release.ipaws?.channels ?? [] });
  const messages = [
    ...cancelOf(alert, corrects ? fallen : [], tx.now()),
    ...written.map((message) => {
      const shared = fallen.filter((each) => channelsAsked(each).some((channel) => message.channels.includes(channel)));
      return queued('alert', message, message.channels, corrects ? [] : shared, tx.now());
    }),
  ];
  return messages.length > 0 ? { route: 'ipaws', outcome: { cog, messages, alarm: false } } : undefined;
}

/**
 * An abort is its sender's word that the alert is wrong, so it is canceled. A lapse is only the encoder's failure: phones
 * that were alerted stay so, and the log says that beside it.
 */
export function queueWithdrawal(alert: Alert, now: Date): Posting | undefined {
  const outcome = ipawsOutcomeOf(alert);
  if (!outcome) return undefined;
  const cancel = wasAborted(alert.state) ? cancelOf(alert, uncancelled(alert, [alert]), now) : [];
  // A correction has a Cancel already, under the usual name.
  const taken = outcome.messages.some(({ kind }) => kind === 'cancel');
  const own = cancel.map((message) => (taken ? { ...message, identifier: `${message.identifier}-2` } : message));
  return { route: 'ipaws', outcome: { ...outcome, messages: [...outcome.messages, ...own] } };
}
