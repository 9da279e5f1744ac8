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
  return [takenBy && `${takenBy} took the call.`, `${CALL_OUTCOMES[outcome]}.`, note].filter(Boolean).join(' ');
}

export function describeStep({ kind, by, note }: Step): string {
  return `${STEP_NAMES[kind]} by ${by.name}${note ? `: ${note}` : ''}`;
}

export function lastStep({ steps }: StoredRequest, kind: Step['kind']): Step | undefined {
  return steps.findLast((step) => step.kind === kind);
}

/** The step that gave the request its status, in words. */
export function describeStatus(request: StoredRequest): string {
  const byPhone = request.to.agencyId === undefined;
  if (request.status === 'waiting' && !byPhone) return 'Not yet opened';
  const step = lastStep(request, request.status === 'waiting' ? 'phoned' : request.status);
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
  return lastStep(request, 'reported-false') !== undefined && !request.corrected;
}

/** Why the requester should stop waiting and phone, if she should. */
export function reasonToPhone(request: AlertRequest, now: Date): string | undefined {
  const { to, status, attended, madeAt } = request;
  if (!isOpen(request)) return undefined;
  if (to.agencyId === undefined && lastStep(request, 'phoned')?.outcome === 'agreed') return undefined;
  if (to.agencyId === undefined) return `${to.name} does not use this studio.`;
  if (fellShort(request)) return 'The alert may not have gone out in full.';
  if (!attended) return `Nobody from ${to.name} is signed in.`;
  const unseen = status === 'waiting' && now.getTime() - Date.parse(madeAt) >= UNOPENED_SECONDS * 1000;
  return unseen ? `Nobody at ${to.name} has opened it within a minute.` : undefined;
}
