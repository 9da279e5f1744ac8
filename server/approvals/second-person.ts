import type { Agency } from '@shared/accounts/agency';
import type { Person } from '@shared/accounts/person';
import type { SecondPerson } from '@shared/alert/alert';
import type { Draft } from '@shared/alert/draft';
import { describeAlertKind } from '@shared/alert/kind';
import type { ReleaseOrder } from '@shared/api/alerts';
import { contentOf } from '@shared/approvals/content';
import { whySecondPerson } from '@shared/approvals/policy';
import type { Plan } from '@shared/plans/plan';
import { grantsOf, type Caller } from '@server/accounts/caller';
import { readPeople } from '@server/accounts/people';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { describeApproval, keepApproval, ownApproval, secondPersonPolicy, unexpiredApprovals } from './store';

interface Sending {
  plan: Plan;
  draft: Draft;
  voiceId: string | undefined;
  /** True for a follow-up that the server would have written. */
  ready: boolean;
}

export function mayApprove(person: Person, agency: Agency): boolean {
  return person.agencyId === agency.id && grantsOf(person, agency).includes('approver');
}

async function spend(tx: Transaction, caller: Caller, id: string, { draft, voiceId }: Sending): Promise<SecondPerson> {
  const refuse = (reason: string): Refusal => new Refusal(409, `${reason}. Ask for it again.`, { code: 'approval' });
  const approval = await ownApproval(tx, caller.agency.id, id);
  const { status, askedBy, decidedBy } = approval;
  if (askedBy.id !== caller.person.id) throw refuse(`That approval is for ${askedBy.name} to use`);
  if (status === 'asked') throw new Refusal(409, 'Nobody has approved this yet.', { code: 'approval' });
  if (status !== 'approved' || !decidedBy) throw refuse(describeApproval(approval));
  if (contentOf(approval.draft) !== contentOf(draft) || approval.voiceId !== voiceId) {
    throw refuse('The alert has changed since it was approved');
  }
  const [approver] = await readPeople(tx, { id: decidedBy.id });
  if (!approver || !mayApprove(approver, caller.agency)) throw refuse(`${decidedBy.name} is no longer an approver`);
  await keepApproval(tx, caller.agency.id, { ...approval, status: 'used' });
  return { kind: 'approved', by: decidedBy };
}

/** Voids the approvals that are pending for this draft, so that nobody is asked about an alert that has moved on. */
export async function voidPending(tx: Transaction, caller: Caller, { id }: Draft, note: string): Promise<void> {
  for (const approval of await unexpiredApprovals(tx, caller.agency.id)) {
    const { status, askedBy, draft } = approval;
    if (askedBy.id === caller.person.id && draft.id === id && (status === 'asked' || status === 'approved')) {
      await keepApproval(tx, caller.agency.id, { ...approval, status: 'void', note });
    }
  }
}

/**
 * Going ahead over a colleague's "no" is allowed, since she may be wrong, but the record must say so. Any part of a
 * draft can be changed, and another person can send it, so it lists every refusal in the agency that has not run out.
 */
async function recentRefusals(tx: Transaction, caller: Caller, sent: Draft): Promise<string[]> {
  const refused = (await unexpiredApprovals(tx, caller.agency.id)).filter(({ status }) => status === 'refused');
  return refused.map((approval) => {
    const same = contentOf({ ...approval.draft, id: sent.id }) === contentOf(sent);
    const which = same ? '' : `Earlier draft: ${describeAlertKind(approval.draft)}. `;
    return which + describeApproval(approval);
  });
}

/** Settles who stands behind an alert. Called within release's transaction, so an approval is used once. */
export async function settleSecondPerson(
  tx: Transaction,
  caller: Caller,
  { approvalId, aloneReason }: ReleaseOrder,
  sending: Sending,
): Promise<SecondPerson> {
  const { plan, draft, ready } = sending;
  if (draft.mode === 'practice') return { kind: 'not-needed' };
  if (approvalId !== undefined) return spend(tx, caller, approvalId, sending);

  await voidPending(tx, caller, draft, 'the alert was sent without it');
  const why = whySecondPerson(await secondPersonPolicy.read(tx, caller.agency.id), plan, draft, ready);
  if (why === undefined) return { kind: 'not-needed' };
  if (aloneReason === undefined) {
    const reason = `Your agency has a second person approve ${why}. Ask for that, or give a reason for sending alone.`;
    throw new Refusal(409, reason, { code: 'second-person' });
  }
  const refusals = await recentRefusals(tx, caller, draft);
  return { kind: 'alone', reason: [aloneReason, ...refusals.map((refusal) => `(${refusal})`)].join(' ') };
}
