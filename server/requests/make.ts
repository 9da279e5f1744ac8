import { randomUUID } from 'node:crypto';
import { senderOf } from '@shared/accounts/agency';
import { goesTo, isForStationsAlone } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { partFor } from '@shared/alert/draft-part';
import type { NewRequest, Particulars, PhonedRequest } from '@shared/api/requests';
import { contentOf } from '@shared/approvals/content';
import { check } from '@shared/plans/check';
import { homeCounties } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { authorityNames } from '@shared/plans/standing';
import { mayAsk } from '@shared/requests/answer';
import type { StoredRequest, Taker } from '@shared/requests/request';
import { eventName } from '@shared/same/event-codes';
import { listAny } from '@shared/text/words';
import type { Caller } from '@server/accounts/caller';
import { holdToMode, ownDraft } from '@server/alerts/own-draft';
import type { Store } from '@server/database/store';
import { noteSent, refuseIfSentElsewhere } from '@server/drafts/sent';
import { Refusal } from '@server/http/refusal';
import { record, type Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { shareRecordings } from '@server/voices/share';
import { checkCodeword } from './codewords';
import { findUnanswered, logForBoth, takeStep } from './store';
import { playedBy, takersFor } from './takers';

type Asked = Pick<StoredRequest, 'draft' | 'from' | 'to'>;

/** The part for stations, without what means something only at the desk where the draft was written. */
function asAsked({ follows, requestId, pronunciations, issuedAt, voiceSeconds, ...draft }: Draft): Draft {
  return partFor(draft, ['eas']);
}

/** Runs the page's check again, and refuses whatever is not a request. */
export async function judge(
  store: Store,
  caller: Caller,
  given: Draft,
): Promise<{ plan: Plan; draft: Draft; takers: Taker[] }> {
  if (!goesTo(given, 'eas')) throw new Refusal(422, 'This is not for stations, so there is nobody to ask.');
  const draft = asAsked(ownDraft(caller, given));
  const plan = await currentPlan(store, draft.plan);
  const { verdict, via, findings } = check(plan, { ...draft, voiceSeconds: 0 }, { now: store.now() });
  if (verdict === 'request') return { plan, draft, takers: await takersFor(store, caller, plan, draft, via) };
  const errors = findings.filter(({ level }) => level === 'error').map(({ message }) => message);
  const reason = verdict === 'allowed' ? 'Your agency sends this itself, so there is nobody to ask.' : errors.join(' ');
  throw new Refusal(422, reason, { code: verdict, findings });
}

/** What the plan asks of a request. A wrong codeword is logged for both agencies, since it may be an impostor's. */
async function vouch(
  store: Store,
  caller: Caller,
  plan: Plan,
  { draft, from, to }: Asked,
  { reason, codeword }: Particulars,
): Promise<StoredRequest['codeword']> {
  if (plan.requests && reason === '') throw new Refusal(422, 'The plan asks for the nature of the event. Describe it.');
  if (!plan.requests?.codeword) return 'not-needed';
  if (draft.mode === 'practice') return 'practice';
  try {
    return await checkCodeword(store, caller, to.agencyId, codeword);
  } catch (error) {
    if (error instanceof Refusal && error.particulars.code === 'codeword') {
      const summary = `${eventName(draft.event)}, from ${from.person} of ${from.agency} (${from.phone}) to ${to.name}. Wrong codeword`;
      await record(store, caller, (tx) =>
        logForBoth(tx, [from.agencyId, to.agencyId], { kind: 'request-refused', summary, details: { draft } }),
      );
    }
    throw error;
  }
}

function begin(tx: Transaction, caller: Caller, facts: Vouched, note?: string): Promise<StoredRequest> {
  const request = { ...facts, id: randomUUID(), madeAt: tx.now().toISOString(), status: 'waiting' as const, steps: [] };
  return takeStep(tx, caller, request, { kind: 'made', note }, facts);
}

/** A request that has been judged and vouched for. That takes a while, so it comes before any transaction. */
export type Vouched = Asked & Pick<StoredRequest, 'reason' | 'codeword'>;

export async function prepareRequest(store: Store, caller: Caller, body: NewRequest): Promise<Vouched> {
  const { plan, draft, takers } = await judge(store, caller, body.draft);
  const wanted = body.to;
  const to = takers.find(
    ({ authority, agencyId }) =>
      !wanted || (authority === wanted.authority && agencyId === (wanted.agencyId ?? agencyId)),
  );
  if (!to) throw new Refusal(422, `The plan has you ask ${listAny(takers.map(({ name }) => name))} for this.`);

  const { agency, person } = caller;
  const asked = {
    draft,
    to,
    from: { agencyId: agency.id, agency: agency.name, person: person.name, phone: body.phone },
  };
  return { ...asked, reason: body.reason, codeword: await vouch(store, caller, plan, asked, body) };
}

export async function lodgeRequest(tx: Transaction, caller: Caller, vouched: Vouched): Promise<StoredRequest> {
  const { draft, to } = vouched;
  await holdToMode(tx, draft);
  const earlier = draft.id === undefined ? undefined : await findUnanswered(tx, caller.agency.id, draft.id);
  if (!earlier) {
    await shareRecordings(tx, caller, draft, to.agencyId);
    return begin(tx, caller, vouched, to.agencyId === undefined ? `to be phoned to ${to.name}` : undefined);
  }
  if (contentOf(earlier.draft) === contentOf(draft) && earlier.to.name === to.name) return earlier;
  throw new Refusal(409, `This draft is already with ${earlier.to.name}. Withdraw that request first, or phone them.`);
}

export async function make(store: Store, caller: Caller, body: NewRequest): Promise<StoredRequest> {
  if (!isForStationsAlone(body.draft)) {
    throw new Refusal(
      422,
      'A request is for stations alone. Release this draft with its request, so that all of it goes.',
    );
  }
  const vouched = await prepareRequest(store, caller, body);
  return record(store, caller, async (tx) => {
    await refuseIfSentElsewhere(tx, caller, body.draft);
    const request = await lodgeRequest(tx, caller, vouched);
    await noteSent(tx, caller, body.draft, request.id);
    return request;
  });
}

/** The officer writes the alert once she has the facts, so only who asks for which code is judged here. */
export async function enterPhoned(store: Store, caller: Caller, body: PhonedRequest): Promise<StoredRequest> {
  const draft = asAsked(body.draft);
  const { agency } = caller;
  const live = draft.mode === 'live';
  const taker = live ? senderOf(agency) : { ...senderOf(draft), authority: body.as ?? agency.authority };
  ownDraft(caller, { ...draft, ...taker });

  const plan = await currentPlan(store, taker.plan);
  if (draft.event === '') throw new Refusal(422, 'Choose the alert that the caller asks for.');
  if (homeCounties(plan, draft.authority)?.includes(draft.county ?? '') === false) {
    throw new Refusal(422, "Choose the caller's county from those in the plan.");
  }
  const to = live
    ? { authority: agency.authority, agencyId: agency.id, name: agency.name }
    : playedBy(caller, plan, taker.authority);
  if (!mayAsk(plan, draft, taker, draft.event)) {
    const asker = listAny(authorityNames(plan, [draft.authority]));
    const reason = `The plan does not have this ${asker} ask ${to.name} for ${eventName(draft.event)}. Check the caller's agency, county and code.`;
    throw new Refusal(422, reason);
  }

  const asked = { draft, to, from: { agency: body.agency, person: body.person, phone: body.phone } };
  const codeword = await vouch(store, caller, plan, asked, body);
  return record(store, caller, async (tx) => {
    const made = await begin(tx, caller, { ...asked, reason: body.reason, codeword }, `for ${body.person}, who phoned`);
    return takeStep(tx, caller, { ...made, status: 'taken' }, { kind: 'taken' });
  });
}
