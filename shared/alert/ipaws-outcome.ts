import { z } from 'zod';
import { capitalized } from '@shared/text/words';
import { CHANNEL_NAMES, CHANNELS, channelSchema, type Channel } from './channel';

/** `refused`: IPAWS answered, and did not pass it on. `unsent`: it is certain that IPAWS was never given it. */
export const verdictSchema = z.object({
  channel: channelSchema,
  status: z.enum(['waiting', 'accepted', 'refused', 'unsent', 'unknown']),
  reason: z.string().optional(),
});

const capIdSchema = z.object({ sender: z.string(), identifier: z.string(), sent: z.string() });

/** One CAP message for IPAWS. One server takes it from the queue, once, and holds it until it is settled. */
const messageSchema = capIdSchema.extend({
  /** A Cancel is for the alert itself after an abort, or else for those that it corrects. */
  kind: z.enum(['alert', 'cancel']),
  references: z.array(capIdSchema),
  stage: z.enum(['queued', 'held', 'settled']),
  /** No try may leave after this. Its holder moves it on before each retry. */
  leaveBy: z.iso.datetime(),
  verdicts: z.array(verdictSchema),
});

export const ipawsOutcomeSchema = z.object({
  /** The account that all of its messages go under. */
  cog: z.int(),
  messages: z.array(messageSchema),
  /** Set when something goes wrong, until a person has seen it. */
  alarm: z.boolean(),
});

export type Verdict = z.infer<typeof verdictSchema>;
export type IpawsMessage = z.infer<typeof messageSchema>;
export type IpawsOutcome = z.infer<typeof ipawsOutcomeSchema>;

/** What became of the messages of one kind, for one channel. `partial`: some of its locations were accepted. */
export interface ChannelOutcome extends Omit<Verdict, 'status'> {
  kind: IpawsMessage['kind'];
  status: Verdict['status'] | 'partial';
  /** The status may yet change. */
  trying: boolean;
}

/** The first that any of a channel's messages has speaks for them all. */
const WORST_FIRST: readonly Verdict['status'][] = ['unknown', 'refused', 'unsent', 'waiting', 'accepted'];

function channelOutcome(all: readonly IpawsMessage[], kind: IpawsMessage['kind'], channel: Channel): ChannelOutcome[] {
  const messages = all.filter((message) => message.kind === kind);
  const verdicts = messages.flatMap((message) => message.verdicts).filter((verdict) => verdict.channel === channel);
  const [worst] = WORST_FIRST.flatMap((status) => verdicts.filter((verdict) => verdict.status === status));
  if (!worst) return [];
  const partial = ['refused', 'unsent'].includes(worst.status) && verdicts.some(({ status }) => status === 'accepted');
  const trying = messages.some(
    (message) => message.stage !== 'settled' && message.verdicts.some((verdict) => verdict.channel === channel),
  );
  return [{ ...worst, kind, status: partial ? 'partial' : worst.status, trying }];
}

/** One for each channel, then one for each channel of a Cancel. */
export function channelOutcomes({ messages }: Pick<IpawsOutcome, 'messages'>): ChannelOutcome[] {
  return messageSchema.shape.kind.options.flatMap((kind) =>
    CHANNELS.flatMap((channel) => channelOutcome(messages, kind, channel)),
  );
}

export function wentWrong({ status }: Pick<ChannelOutcome, 'status'>): boolean {
  return status !== 'accepted' && status !== 'waiting';
}

/** False only where it is certain that this channel did not get the message, and never will. */
export function mayReach({ status, trying }: Pick<ChannelOutcome, 'status' | 'trying'>): boolean {
  return trying || (status !== 'refused' && status !== 'unsent');
}

const STATUS_WORDS: Record<ChannelOutcome['status'], string> = {
  waiting: 'being posted to IPAWS',
  accepted: 'accepted by IPAWS',
  partial: 'accepted by IPAWS for part of the area only',
  refused: 'refused by IPAWS',
  unsent: 'not sent to IPAWS',
  unknown: 'outcome at IPAWS unknown',
};

/** "Phones: accepted by IPAWS". */
export function channelHeadline({ kind, channel, status }: Omit<ChannelOutcome, 'trying'>): string {
  const subject = kind === 'cancel' ? `Cancel for ${CHANNEL_NAMES[channel]}` : capitalized(CHANNEL_NAMES[channel]);
  return `${subject}: ${STATUS_WORDS[status]}`;
}

/** The cause, and whether the studio is still at it. Empty where there is nothing to add. */
export function channelDetail(outcome: ChannelOutcome): string {
  return [outcome.reason, outcome.trying && wentWrong(outcome) && 'Trying again.'].filter(Boolean).join(' ');
}

export function describeIpaws(outcome: Pick<IpawsOutcome, 'messages'>): string {
  return channelOutcomes(outcome)
    .map((each) => `${channelHeadline(each)}. ${channelDetail(each)}`.trim())
    .join(' ');
}
