import { check } from '@shared/plans/check';
import { answerTo, practiceTaker } from '@shared/requests/answer';
import type { Drill } from '@shared/training/drill';
import type { Topic } from '@shared/training/marks';
import type { Caller } from '@server/accounts/caller';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { act, markSent } from '@server/requests/act';
import { ownRequest } from '@server/requests/store';
import { stageAlert } from './stage';

/** A late or thinly worded request still goes out. One for the wrong thing or the wrong place does not. */
const GROUNDS_TO_DECLINE: readonly Topic[] = ['Route', 'Event', 'Counties'];

/** Plays the agency that a drill's request went to, by the same steps that a person would take. */
export async function playDutyOfficer(tx: Transaction, caller: Caller, { debrief }: Drill): Promise<void> {
  if (debrief?.requestId === undefined)
    throw new Refusal(409, 'This drill made no request, so there is none to answer.');
  const { requestId, marks } = debrief;
  const officer: Caller = {
    ...caller,
    mode: 'practice',
    person: { ...caller.person, id: '', name: 'Simulated duty officer' },
  };
  await act(tx, officer, requestId, { type: 'open' });
  await act(tx, officer, requestId, { type: 'take', takeOver: true });

  const request = await ownRequest(tx, officer, requestId);
  const plan = await currentPlan(tx, request.draft.plan);
  const answer = { ...answerTo(plan, request, practiceTaker(plan, request)), attested: request.draft.attested };
  const { findings } = check(plan, { ...answer, mode: 'practice' }, { now: tx.now() });
  const reason =
    marks.find(({ good, topic }) => !good && GROUNDS_TO_DECLINE.includes(topic))?.words ??
    findings.find(({ level }) => level === 'error')?.message;

  if (reason === undefined)
    await markSent(tx, officer, plan, request, await stageAlert(tx, caller.agency, plan, answer, tx.now()));
  else await act(tx, officer, requestId, { type: 'decline', reason });
}
