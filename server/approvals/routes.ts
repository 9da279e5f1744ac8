import { randomUUID } from 'node:crypto';
import type { Person } from '@shared/accounts/person';
import { partFor } from '@shared/alert/draft-part';
import * as approvals from '@shared/api/approvals';
import { APPROVAL_MINUTES, isPending, type Approval } from '@shared/approvals/approval';
import { describePolicy } from '@shared/approvals/policy';
import { check } from '@shared/plans/check';
import { actorOf, authenticate } from '@server/accounts/authenticate';
import { peopleAtDesks } from '@server/accounts/desks';
import { cookieFrom, type Context } from '@server/accounts/identity';
import { holdToMode, ownDraft } from '@server/alerts/own-draft';
import { requireAllowed } from '@server/alerts/require-allowed';
import type { Store } from '@server/database/store';
import { momentFor } from '@server/follow-up/moment';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { voiceForRelease } from '@server/voices/store';
import { mayApprove, voidPending } from './second-person';
import { describeApproval, keepApproval, ownApproval, secondPersonPolicy, unexpiredApprovals } from './store';

const VOID_CAUSES = { edited: 'the draft was edited', withdrawn: 'it was withdrawn' };

/** Approves, unless there is a `refusal`. An approval can be taken back by a refusal until it has been used. */
function decide(store: Store, person: Person, id: string, refusal?: string): Promise<Approval> {
  return record(store, actorOf(person), async (tx) => {
    const approval = await ownApproval(tx, person.agencyId, id);
    if (approval.askedBy.id === person.id)
      throw new Refusal(403, 'You cannot approve your own alert. Ask a colleague.');
    if (refusal === undefined ? approval.status !== 'asked' : !isPending(approval, tx.now())) {
      throw new Refusal(409, `This is already settled. ${describeApproval(approval)}.`);
    }
    const status = refusal === undefined ? 'approved' : 'refused';
    const decidedBy = { id: person.id, name: person.name };
    return keepApproval(tx, person.agencyId, { ...approval, status, decidedBy, note: refusal });
  });
}

export function approvalRoutes(api: Api<Context>): void {
  const { route, context } = api;

  route(approvals.getPolicy, ({ caller }) => secondPersonPolicy.read(context, caller.agency.id));

  route(approvals.setPolicy, ({ caller, body }) =>
    record(context, caller, async (tx) => {
      await secondPersonPolicy.write(tx, caller.agency.id, body);
      const summary = `A second person is needed for ${describePolicy(body)}`;
      await tx.log({ kind: 'setting-changed', summary, details: body });
      return {};
    }),
  );

  route(approvals.listApprovals, async ({ caller: { agency, person } }) => ({
    approvals: await unexpiredApprovals(context, agency.id),
    approversPresent: (await peopleAtDesks(context, agency.id))
      .filter((other) => other.id !== person.id && mayApprove(other, agency))
      .map(({ name }) => name),
  }));

  route(approvals.askApproval, ({ caller, body }) =>
    record(context, caller, async (tx) => {
      const draft = ownDraft(caller, body.draft);
      if (draft.mode !== 'live') throw new Refusal(409, 'A practice alert needs no second person.');
      await holdToMode(tx, draft);
      const now = tx.now();
      const plan = await currentPlan(tx, draft.plan);
      const result = check(plan, { ...draft, voiceSeconds: 0 }, await momentFor(tx, caller, plan, draft));
      const own = partFor(draft, requireAllowed(plan, result, true));
      const { voice } = await voiceForRelease(tx, caller, plan, own, body.voiceId);
      await voidPending(tx, caller, draft, 'it was asked for again');
      return keepApproval(tx, caller.agency.id, {
        id: randomUUID(),
        draft,
        voiceId: voice?.id,
        askedBy: { id: caller.person.id, name: caller.person.name },
        askedAt: now.toISOString(),
        expiresAt: new Date(now.getTime() + APPROVAL_MINUTES * 60_000).toISOString(),
        status: 'asked',
      });
    }),
  );

  route(approvals.decideApproval, ({ caller, params, body }) =>
    decide(context, caller.person, params.id, body.approve ? undefined : body.reason),
  );

  route(approvals.approveAtDesk, async ({ caller, params, body }) => {
    await ownApproval(context, caller.agency.id, params.id);
    const { person, cookies } = await authenticate(context, body, { desk: caller.person });
    await context.identity.signOut(cookieFrom(cookies));
    if (!mayApprove(person, caller.agency)) {
      throw new Refusal(403, `${person.name} is not an approver of ${caller.agency.name}.`);
    }
    return decide(context, person, params.id);
  });

  route(approvals.voidApproval, ({ caller, params, body }) =>
    record(context, caller, async (tx) => {
      const approval = await ownApproval(tx, caller.agency.id, params.id);
      if (approval.askedBy.id !== caller.person.id)
        throw new Refusal(403, `That is for ${approval.askedBy.name} to do.`);
      if (!isPending(approval, tx.now())) return approval;
      return keepApproval(tx, caller.agency.id, { ...approval, status: 'void', note: VOID_CAUSES[body.cause] });
    }),
  );
}
