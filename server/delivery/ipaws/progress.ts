import type { Alert } from '@shared/alert/alert';
import { ipawsOutcomeOf, type Posting } from '@shared/alert/delivery';
import { describeIpaws, wentWrong, type IpawsMessage, type Verdict } from '@shared/alert/ipaws-outcome';
import { readRelatedAlerts } from '@server/alerts/history';
import type { Store } from '@server/database/store';
import { recordOutcome } from '@server/delivery/outcomes';
import type { Transaction } from '@server/log/record';
import { channelsAsked, channelsReached, FRESH_MS, messagesOf, names } from './messages';
import { ANSWER_TIMEOUT_MS, CONNECT_TIMEOUT_MS } from './wire/exchange';

/** Time for a holder to sign and connect. */
const LEAVING_MS = CONNECT_TIMEOUT_MS + 3000;
/** Time for a holder to record an answer that came at the last moment. */
const RECORDING_MS = 2000;

/** A message as it stands now, with the alert that it is for and every message of that emergency. */
export interface Situation {
  alert: Alert;
  message: IpawsMessage;
  related: IpawsMessage[];
}

export async function readSituation(store: Store, alertId: string, identifier: string): Promise<Situation> {
  const emergency = await readRelatedAlerts(store, [alertId]);
  const alert = emergency.find(({ id }) => id === alertId);
  const related = emergency.flatMap(messagesOf);
  const message = related.find((each) => each.identifier === identifier);
  if (!alert || !message) throw new Error(`Alert ${alertId} has no message ${identifier}.`);
  return { alert, message, related };
}

/** A later message has taken its place, so it must not arrive after that one. */
export function isOvertaken({ message, related }: Situation): boolean {
  return related.some(
    (later) =>
      names(later, message) &&
      (later.kind === 'cancel' || channelsAsked(message).every((channel) => channelsAsked(later).includes(channel))),
  );
}

/** When a try that begins after `pauseMs` must have left. */
export function deadline({ sent }: IpawsMessage, now: Date, pauseMs = 0): string {
  return new Date(Math.min(now.getTime() + pauseMs + LEAVING_MS, Date.parse(sent) + FRESH_MS)).toISOString();
}

/** A clock that has been set back makes a message as doubtful as a late one. */
export function isInTime({ sent, leaveBy }: IpawsMessage, now: Date, graceMs = 0): boolean {
  return now.getTime() <= Date.parse(leaveBy) + graceMs && now.getTime() > Date.parse(sent) - FRESH_MS;
}

function alike(message: IpawsMessage, status: Verdict['status'], reason: string): Verdict[] {
  return channelsAsked(message).map((channel) => ({ channel, status, reason }));
}

/** A message that a backup caught on its way may have left since, so it is never posted again. */
export function doubtUnsettled(alert: Alert): Posting | undefined {
  const outcome = ipawsOutcomeOf(alert);
  if (!outcome?.messages.some(({ stage }) => stage !== 'settled')) return undefined;
  const messages = outcome.messages.map((message): IpawsMessage => {
    if (message.stage === 'settled') return message;
    return { ...message, stage: 'settled', verdicts: alike(message, 'unknown', 'Its answer is not in the backup.') };
  });
  return { route: 'ipaws', outcome: { ...outcome, messages, alarm: true } };
}

export interface Step {
  message: IpawsMessage;
  /** For the log, where the message's verdicts do not say it. */
  words?: string;
  /** Set where the sender herself brought this about. */
  quiet?: boolean;
}

/** What any server may do with a message that it does not hold, if anything. `fault` is why it cannot post. */
export function nextStep(situation: Situation, now: Date, fault: string | undefined): Step | undefined {
  const { message, related } = situation;
  const settled = (verdicts: Verdict[]): IpawsMessage => ({ ...message, stage: 'settled', verdicts });
  if (message.stage === 'settled') return undefined;
  if (message.stage === 'held') {
    // Nobody can tell whether it left, so it is never posted again.
    if (isInTime(message, now, ANSWER_TIMEOUT_MS + RECORDING_MS)) return undefined;
    return { message: settled(alike(message, 'unknown', 'The server stopped while it was posting.')) };
  }

  if (isOvertaken(situation)) {
    return { message: settled(alike(message, 'unsent', 'It was withdrawn or replaced before it left.')), quiet: true };
  }
  const named = related.filter((earlier) => names(message, earlier));
  const given = named.filter((earlier) => channelsReached(earlier).length > 0);
  if (message.kind === 'cancel' && given.length === 0) {
    return { message: settled([]), words: 'No Cancel was posted, as IPAWS had passed nothing on' };
  }
  if (!isInTime(message, now)) {
    return { message: settled(alike(message, 'unsent', fault ?? 'The server could not post it in time.')) };
  }
  if (message.kind === 'cancel' && named.some(({ stage }) => stage !== 'settled')) return undefined;
  if (fault !== undefined) {
    // Another server may have the key.
    const waited = now.getTime() - Date.parse(message.sent) >= CONNECT_TIMEOUT_MS;
    return waited ? { message: settled(alike(message, 'unsent', fault)) } : undefined;
  }

  const references = message.references.filter(({ identifier }) =>
    given.some((each) => each.identifier === identifier),
  );
  const verdicts = message.verdicts.filter(
    ({ channel }) => message.kind === 'alert' || given.some((each) => channelsReached(each).includes(channel)),
  );
  return { message: { ...message, references, verdicts, stage: 'held', leaveBy: deadline(message, now) } };
}

/** Records a step with its evidence. The alarm is raised by bad news, and not by the same news at each retry. */
export async function recordStep(
  tx: Transaction,
  { alert, message: before }: Situation,
  { message, words = describeIpaws({ messages: [message] }), quiet = false }: Step,
  evidence: Record<string, unknown> = {},
): Promise<void> {
  const outcome = ipawsOutcomeOf(alert);
  if (!outcome) throw new Error(`Alert ${alert.id} did not go by IPAWS.`);
  const messages = outcome.messages.map((each) => (each.identifier === message.identifier ? message : each));
  const isNews = message.stage === 'settled' || !before.verdicts.some(wentWrong);
  const raised = !quiet && isNews && message.verdicts.some(wentWrong);
  const alarm = (outcome.alarm || raised) && messages.some(({ verdicts }) => verdicts.some(wentWrong));
  await recordOutcome(tx, alert, {
    words,
    postings: [{ route: 'ipaws', outcome: { ...outcome, messages, alarm } }],
    evidence: { identifier: message.identifier, ...evidence },
  });
}
