import { mayHaveGoneOut } from '@shared/alert/delivery';
import { endedShort } from '@shared/alert/life-cycle';
import type { AlertRequest, Call, Step, StoredRequest } from './request';

/** A request that nobody has opened in this time is taken to be unseen. */
const UNOPENED_SECONDS = 60;

const STEP_NAMES: Record<Step['kind'], string> = {
  made: 'Requested',
  opened: 'Opened',
  taken: 'Taken',
  revised: 'Edited',
  sent: 'Released',
  declined: 'Declined',
  withdrawn: 'Withdrawn',
  'reported-false': 'Reported false',
  phoned: 'Phoned',
};

export const CALL_OUTCOMES: Record<Call['outcome'], string> = {
  agreed: 'They will send it',
  sent: 'They say that they have sent it',
  declined: 'They will not send it',
  unanswered: 'Nobody answered',
};

export function describeCall({ outcome, takenBy, note }: Call): string {
  const taken = outcome !== 'unanswered' && `${takenBy} took the call.`;
  return [taken, `${CALL_OUTCOMES[outcome]}.`, note].filter(Boolean).join(' ');
}

export function describeStep({ kind, by, note }: Step): string {
  return `${STEP_NAMES[kind]} by ${by.name}${note ? `: ${note}` : ''}`;
}

export function lastStep({ steps }: StoredRequest, kind: Step['kind']): Step | undefined {
  return steps.findLast((step) => step.kind === kind);
}

function isAnswer({ outcome }: Step): boolean {
  return outcome !== undefined && outcome !== 'unanswered';
}

/** The last call that somebody took. */
function lastAnswer({ steps }: StoredRequest): Step | undefined {
  return steps.findLast(isAnswer);
}

/** An agency that is not on this studio has its latest word stand, so a call that was entered wrongly can be mended. */
export function statusAfterCall(request: StoredRequest, outcome: Call['outcome']): StoredRequest['status'] {
  const { to, status } = request;
  // One that is on this studio answers for itself, and a call after a false alert is about the correction.
  if (to.agencyId !== undefined || outcome === 'unanswered' || lastStep(request, 'reported-false')) return status;
  if (outcome === 'sent') return 'phoned';
  if (status === 'withdrawn') return status;
  return outcome === 'agreed' ? 'waiting' : 'phoned';
}

/** By the studio's own record, or else by the word of an agency that is not on it. */
export function mayHaveAired(request: AlertRequest): boolean {
  if (request.alert) return mayHaveGoneOut(request.alert);
  return request.status === 'phoned' && lastAnswer(request)?.outcome === 'sent';
}

export function wasDeclined(request: StoredRequest): boolean {
  return request.status === 'declined' || (request.status === 'phoned' && lastAnswer(request)?.outcome === 'declined');
}

/** An agency that is not on this studio has agreed to send it, and cannot see that it has since been withdrawn. */
function withdrawalIsUntold(request: StoredRequest): boolean {
  const { to, status, steps } = request;
  if (to.agencyId !== undefined || status !== 'withdrawn' || lastAnswer(request)?.outcome !== 'agreed') return false;
  return steps.findLast((step) => isAnswer(step) || step.kind === 'withdrawn')?.kind === 'withdrawn';
}

/** The step that gave the request its status, in words. */
export function describeStatus(request: StoredRequest): string {
  const byPhone = request.to.agencyId === undefined;
  if (request.status === 'waiting' && !byPhone) return 'Not yet opened';
  const step =
    request.status === 'phoned'
      ? lastAnswer(request)
      : lastStep(request, request.status === 'waiting' ? 'phoned' : request.status);
  return step ? describeStep(step) : 'Not yet phoned';
}

/** True where the alert was released but the public may not have had all of it. */
export function fellShort({ status, alert }: AlertRequest): boolean {
  return status === 'sent' && alert !== undefined && endedShort(alert.state);
}

/** True while the request still needs an answer. */
export function isOpen(request: AlertRequest): boolean {
  if (request.status === 'sent') return fellShort(request) && !lastStep(request, 'reported-false');
  return !['declined', 'withdrawn', 'phoned'].includes(request.status);
}

export function awaitsCorrection(request: AlertRequest): boolean {
  const reported = request.steps.findIndex(({ kind }) => kind === 'reported-false');
  if (reported < 0 || request.corrected) return false;
  return request.to.agencyId !== undefined || !request.steps.slice(reported).some(({ outcome }) => outcome === 'sent');
}

/** Why the requester should stop waiting and phone, if she should. */
export function reasonToPhone(request: AlertRequest, now: Date): string | undefined {
  const { to, status, attended, madeAt } = request;
  if (withdrawalIsUntold(request)) return `${to.name} agreed to send it, and cannot see that it is withdrawn.`;
  if (to.agencyId === undefined && awaitsCorrection(request))
    return `The alert was false, and only ${to.name} can correct it.`;
  if (!isOpen(request)) return undefined;
  if (to.agencyId === undefined && lastStep(request, 'phoned')?.outcome === 'agreed') return undefined;
  if (to.agencyId === undefined) return `${to.name} does not use this studio.`;
  if (fellShort(request)) return 'The alert may not have gone out in full.';
  if (!attended) return `Nobody from ${to.name} is signed in.`;
  const unseen = status === 'waiting' && now.getTime() - Date.parse(madeAt) >= UNOPENED_SECONDS * 1000;
  return unseen ? `Nobody at ${to.name} has opened it within a minute.` : undefined;
}
