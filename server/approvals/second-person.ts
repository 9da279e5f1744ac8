import type { Agency } from '@shared/accounts/agency';
import type { Person } from '@shared/accounts/person';
import type { Alert, SecondPerson } from '@shared/alert/alert';
import type { Draft } from '@shared/alert/draft';
import type { ReleaseOrder } from '@shared/api/alerts';
import { contentOf } from '@shared/approvals/content';
import { whySecondPerson } from '@shared/approvals/policy';
import { isPromptCorrection } from '@shared/follow-up/drafts';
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
  followed: Alert | undefined;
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

/** Voids the approvals that stand for this draft, so that nobody is asked about an alert that has moved on. */
export async function voidStanding(tx: Transaction, caller: Caller, { id }: Draft, note: string): Promise<void> {
  for (const approval of await unexpiredApprovals(tx, caller.agency.id)) {
    const { status, askedBy, draft } = approval;
    if (askedBy.id === caller.person.id && draft.id === id && (status === 'asked' || status === 'approved')) {
      await keepApproval(tx, caller.agency.id, { ...approval, status: 'void', note });
    }
  }
}

/** Settles who stands behind an alert. Called within release's transaction, so an approval is used once. */
export async function settleSecondPerson(
  tx: Transaction,
  caller: Caller,
  { approvalId, aloneReason }: ReleaseOrder,
  sending: Sending,
): Promise<SecondPerson> {
  const { plan, draft, followed } = sending;
  if (draft.mode === 'practice') return { kind: 'not-needed' };
  if (approvalId !== undefined) return spend(tx, caller, approvalId, sending);

  await voidStanding(tx, caller, draft, 'the alert was sent without it');
  const why = whySecondPerson(await secondPersonPolicy.read(tx, caller.agency.id), plan, draft);
  if (why === undefined || isPromptCorrection(plan, draft, followed, tx.now())) return { kind: 'not-needed' };
  if (aloneReason === undefined) {
    const reason = `Your agency has a second person approve ${why}. Ask for that, or give a reason for sending alone.`;
    throw new Refusal(409, reason, { code: 'second-person' });
  }
  // Going ahead over a colleague's "no" is allowed, since she may be wrong, but the record must say so.
  const refusal = (await unexpiredApprovals(tx, caller.agency.id)).find(
    (approval) => approval.status === 'refused' && approval.draft.id === draft.id,
  );
  return { kind: 'alone', reason: refusal ? `${aloneReason} (${describeApproval(refusal)})` : aloneReason };
}
