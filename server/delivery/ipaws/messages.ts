import type { Alert } from '@shared/alert/alert';
import type { Channel } from '@shared/alert/channel';
import { ipawsOutcomeOf } from '@shared/alert/delivery';
import { mayReach, type IpawsMessage } from '@shared/alert/ipaws-outcome';
import { LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { writeCancelOf, writeCap, type CapId } from '@shared/cap/write-cap';
import { geographyOf } from '@server/alerts/history';

/** IPAWS refuses a message whose `sent` is five minutes off. Trying stops well short of that, as clocks differ. */
export const FRESH_MS = 120_000;

function capIdOf({ sender, identifier, sent }: CapId): CapId {
  return { sender, identifier, sent };
}

export function messagesOf(alert: Alert): IpawsMessage[] {
  return ipawsOutcomeOf(alert)?.messages ?? [];
}

export function channelsAsked({ verdicts }: IpawsMessage): Channel[] {
  return verdicts.map(({ channel }) => channel);
}

/** The channels that have, may have, or may yet get this message. */
export function channelsReached({ verdicts, stage }: IpawsMessage): Channel[] {
  return verdicts.flatMap(({ channel, status }) => (mayReach({ status, trying: stage !== 'settled' }) ? channel : []));
}

export function names({ references }: IpawsMessage, { identifier }: CapId): boolean {
  return references.some((reference) => reference.identifier === identifier);
}

/**
 * An alert that does not leave at once lapses, as on the encoder: by then its sender may have used another tool. A Cancel
 * must first wait for the message that it names.
 */
export function queued(
  kind: IpawsMessage['kind'],
  id: CapId,
  channels: readonly Channel[],
  references: readonly CapId[],
  now: Date,
): IpawsMessage {
  return {
    ...capIdOf(id),
    kind,
    references: references.map(capIdOf),
    stage: 'queued',
    leaveBy: new Date(now.getTime() + (kind === 'cancel' ? FRESH_MS : LAPSE_SECONDS * 1000)).toISOString(),
    verdicts: channels.map((channel) => ({ channel, status: 'waiting' })),
  };
}

/** The unsigned CAP, made from the frozen release. */
export function capOf(alert: Alert, { kind, identifier, sent, references }: IpawsMessage): string {
  if (kind === 'cancel') return writeCancelOf(alert, new Date(sent), references).xml;
  const written = writeCap(alert, { geography: geographyOf(alert), channels: alert.ipaws?.channels, references });
  const message = written.find((each) => each.identifier === identifier);
  if (!message) throw new Error(`Alert ${alert.id} has no message ${identifier}.`);
  return message.xml;
}
