import { describeAlertKind } from '@shared/alert/kind';
import { approvalSchema, type Approval } from '@shared/approvals/approval';
import { DEFAULT_POLICY, policySchema } from '@shared/approvals/policy';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { defineSetting } from '@server/settings/setting';

export const secondPersonPolicy = defineSetting('second-person', policySchema, DEFAULT_POLICY);

export async function unexpiredApprovals({ db, now }: Store, agencyId: string): Promise<Approval[]> {
  const rows = await db
    .selectFrom('approvals')
    .select('approval')
    .where('agencyId', '=', agencyId)
    .where('expiresAt', '>', now().toISOString())
    .orderBy('expiresAt', 'desc')
    .execute();
  return rows.map(({ approval }) => approvalSchema.parse(JSON.parse(approval)));
}

export async function ownApproval(store: Store, agencyId: string, id: string): Promise<Approval> {
  const approval = (await unexpiredApprovals(store, agencyId)).find((found) => found.id === id);
  if (approval) return approval;
  throw new Refusal(404, 'Your agency has no such approval, or it has run out. Ask for it again.', {
    code: 'approval',
  });
}

export function describeApproval({ status, askedBy, decidedBy, note }: Approval): string {
  const words = {
    asked: `${askedBy.name} asked for a second person`,
    approved: `Approved by ${decidedBy?.name}`,
    refused: `Refused by ${decidedBy?.name}`,
    void: 'The approval is void',
    used: 'The approval has been used',
  }[status];
  return note === undefined ? words : `${words}: ${note}`;
}

/** Stores an approval as it now stands, and logs that. */
export async function keepApproval(tx: Transaction, agencyId: string, approval: Approval): Promise<Approval> {
  const { id, status, draft, voiceId, expiresAt } = approval;
  const row = { id, agencyId, expiresAt, approval: JSON.stringify(approval) };
  await tx.db
    .insertInto('approvals')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
  await tx.log({
    kind: status === 'asked' ? 'approval-asked' : 'approval-changed',
    subjectId: id,
    summary: `${describeAlertKind(draft)}. ${describeApproval(approval)}`,
    details: status === 'asked' ? { draft, voiceId } : { status },
  });
  return approval;
}
