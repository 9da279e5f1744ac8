import type { Release } from '@shared/alert/alert';
import { goesTo } from '@shared/alert/channel';
import { MODE_NAMES, type Draft } from '@shared/alert/draft';
import type { RequestAct } from '@shared/api/requests';
import type { Plan } from '@shared/plans/plan';
import { lacksRecord, whyNoAnswer } from '@shared/requests/answer';
import { changesBetween } from '@shared/requests/changes';
import {
  describeCall,
  describeStatus,
  isOpen,
  lastStep,
  mayHaveAired,
  statusAfterCall,
} from '@shared/requests/progress';
import { recordedFacts } from '@shared/requests/recorded-facts';
import type { AlertRequest } from '@shared/requests/request';
import type { Caller } from '@server/accounts/caller';
import { ownDraft } from '@server/alerts/own-draft';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { ownRequest, takeStep } from './store';

function requireSide({ agency, grants }: Caller, request: AlertRequest, side: 'from' | 'to'): void {
  if (request[side].agencyId !== agency.id) {
    throw new Refusal(403, `That is for ${side === 'to' ? request.to.name : request.from.agency} to do.`);
  }
  if (request.draft.mode === 'live' && !grants.includes('originator')) {
    throw new Refusal(403, 'Only an originator can act on a real request.');
  }
}

function requireMode(caller: Caller, { draft }: AlertRequest): void {
  if (caller.mode === draft.mode) return;
  const mode = MODE_NAMES[draft.mode];
  throw new Refusal(409, `This is a ${mode} request, and can be answered only in ${mode}.`);
}

function requireOpen(request: AlertRequest): void {
  if (isOpen(request)) return;
  throw new Refusal(409, `This request is already answered. ${describeStatus(request)}`, { code: 'request-closed' });
}

/** The request must still need an answer, and be nobody else's to give. */
function requireHers(caller: Caller, request: AlertRequest, { takeOver = false } = {}): void {
  requireSide(caller, request, 'to');
  requireMode(caller, request);
  requireOpen(request);
  const holder = lastStep(request, 'taken')?.by;
  if (holder && holder.id !== caller.person.id && !takeOver) {
    const reason = `${holder.name} has taken this request. Agree who sends it, and take it over if that is you.`;
    throw new Refusal(409, reason, { code: 'request-taken' });
  }
}

export async function act(tx: Transaction, caller: Caller, id: string, given: RequestAct): Promise<void> {
  const request = await ownRequest(tx, caller, id);
  switch (given.type) {
    case 'open':
      requireSide(caller, request, 'to');
      if (request.status === 'waiting')
        await takeStep(tx, caller, { ...request, status: 'opened' }, { kind: 'opened' });
      return;
    case 'take':
      requireHers(caller, request, given);
      if (request.status === 'taken' && lastStep(request, 'taken')?.by.id === caller.person.id) return;
      await takeStep(tx, caller, { ...request, status: 'taken' }, { kind: 'taken' });
      return;
    case 'revise': {
      requireHers(caller, request);
      const answer = ownDraft(caller, given.draft);
      const plan = await currentPlan(tx, request.draft.plan);
      const changes = changesBetween(plan, request.answer ?? request.draft, answer);
      if (changes.length === 0) return;
      const note = changes.map(({ name }) => name.toLowerCase()).join(', ');
      await takeStep(tx, caller, { ...request, answer }, { kind: 'revised', note }, { changes });
      return;
    }
    case 'decline':
      requireHers(caller, request);
      await takeStep(tx, caller, { ...request, status: 'declined' }, { kind: 'declined', note: given.reason });
      return;
    case 'withdraw':
      requireSide(caller, request, 'from');
      requireOpen(request);
      await takeStep(tx, caller, { ...request, status: 'withdrawn' }, { kind: 'withdrawn', note: given.reason });
      return;
    case 'record-call': {
      requireSide(caller, request, 'from');
      const { outcome } = given.call;
      const about = lastStep(request, 'reported-false') ? 'About the correction. ' : '';
      const step = { kind: 'phoned' as const, note: about + describeCall(given.call), outcome };
      await takeStep(tx, caller, { ...request, status: statusAfterCall(request, outcome) }, step, given.call);
      return;
    }
    case 'report-false':
      requireSide(caller, request, 'from');
      if (lastStep(request, 'reported-false')) return;
      if (!mayHaveAired(request))
        throw new Refusal(409, 'No alert has gone out for this request. Withdraw it instead.');
      await takeStep(tx, caller, request, { kind: 'reported-false', note: given.reason });
  }
}

/** For a request whose alert its own agency has since taken back from phones. `wasFalse` also reports one that aired. */
export async function takeBack(
  tx: Transaction,
  caller: Caller,
  id: string,
  { reason, wasFalse }: { reason: string; wasFalse: boolean },
): Promise<void> {
  const request = await ownRequest(tx, caller, id);
  if (isOpen(request)) await act(tx, caller, id, { type: 'withdraw', reason });
  else if (wasFalse && mayHaveAired(request)) {
    await act(tx, caller, id, { type: 'report-false', reason });
  }
}

/** The request that a draft answers. Called within release's transaction, so of two officers only one passes. */
export async function requestAnswered(
  tx: Transaction,
  caller: Caller,
  plan: Plan,
  draft: Draft,
  ready: boolean,
): Promise<AlertRequest | undefined> {
  if (lacksRecord(plan, draft, ready)) {
    throw new Refusal(
      422,
      'The plan has you record who asked. Enter the request under Requests, and send it from there.',
    );
  }
  if (draft.requestId === undefined) return undefined;
  const request = await ownRequest(tx, caller, draft.requestId);
  requireHers(caller, request);
  const unfit = whyNoAnswer(draft, request.draft);
  if (unfit) throw new Refusal(422, `${unfit} Send it by itself, and answer the request from Requests.`);
  if (!goesTo(draft, 'eas')) throw new Refusal(422, 'This request is for stations. Send to them too, or decline it.');
  if (draft.plan !== request.draft.plan)
    throw new Refusal(422, 'This draft and its request are under different plans.');
  if (draft.directedBy !== undefined && draft.directedBy !== request.draft.authority) {
    throw new Refusal(422, `This request came from ${request.from.agency}. Name it as the agency that directed you.`);
  }
  return request;
}

export async function markSent(
  tx: Transaction,
  caller: Caller,
  plan: Plan,
  request: AlertRequest,
  { id, draft, issuedAt }: Release,
): Promise<void> {
  const sent = { ...request, status: 'sent' as const, answer: draft, alertId: id };
  const details = {
    alertId: id,
    changes: changesBetween(plan, request.draft, draft),
    recorded: recordedFacts(sent, issuedAt),
  };
  await takeStep(tx, caller, sent, { kind: 'sent' }, details);
}
