import type { IpawsMessage, Verdict } from '@shared/alert/ipaws-outcome';
import { FRESH_MS } from './messages';
import { deadline, isOvertaken, type Situation } from './progress';
import type { Judgement } from './wire/verdicts';

/** Before each retry. The last goes on being used. */
const PAUSES_MS = [1000, 2000, 4000, 8000, 15_000];
const EARLIER_TRY = 'An earlier try may have got through.';

/** Once a try has gone unanswered, only an acceptance can settle what became of it. */
function merged(before: readonly Verdict[], after: readonly Verdict[]): Verdict[] {
  return after.map((verdict) => {
    const doubted = before.some(({ channel, status }) => channel === verdict.channel && status === 'unknown');
    return doubted && (verdict.status === 'refused' || verdict.status === 'unsent')
      ? { ...verdict, status: 'unknown', reason: `${EARLIER_TRY} ${verdict.reason ?? ''}` }
      : verdict;
  });
}

/** An update matters more than its references. It goes again with those that IPAWS is known to have, or with none. */
function fewerReferences({ message, related }: Situation): IpawsMessage['references'] | undefined {
  const accepted = related.filter(({ verdicts }) => verdicts.some(({ status }) => status === 'accepted'));
  const sure = message.references.filter(({ identifier }) => accepted.some((each) => each.identifier === identifier));
  const fewer = sure.length < message.references.length ? sure : [];
  return message.references.length > 0 && (fewer.length > 0 || message.kind === 'alert') ? fewer : undefined;
}

/** What a holder makes of a try. With `pauseMs`, it keeps the message and tries again after that long. */
export function afterAnswer(
  situation: Situation,
  { verdicts: judged, final, badReference }: Judgement,
  { tries, now, mayRetry }: { tries: number; now: Date; mayRetry: boolean },
): { message: IpawsMessage; pauseMs?: number } {
  const { message } = situation;
  // Where another server has given it up for lost, this answer is the only word on it.
  const verdicts = merged(message.stage === 'settled' && tries === 1 ? [] : message.verdicts, judged);
  const references = badReference ? fewerReferences(situation) : undefined;
  const pauseMs = references ? 0 : (PAUSES_MS[tries - 1] ?? Math.max(...PAUSES_MS));
  const fresh = now.getTime() + pauseMs < Date.parse(message.sent) + FRESH_MS;
  if ((final && !references) || !fresh || !mayRetry || message.stage === 'settled' || isOvertaken(situation)) {
    return { message: { ...message, verdicts, stage: 'settled' } };
  }
  const leaveBy = deadline(message, now, pauseMs);
  return { message: { ...message, verdicts, references: references ?? message.references, leaveBy }, pauseMs };
}
