import { z } from 'zod';
import { draftSchema } from '@shared/alert/draft';

/** An approval is of the situation as it was. It runs out this long after it was asked for. */
export const APPROVAL_MINUTES = 30;

const personSchema = z.object({ id: z.string(), name: z.string() });

export const approvalSchema = z.object({
  id: z.uuid(),
  draft: draftSchema,
  /** The hash of the very sound that is approved. */
  voiceId: z.string().optional(),
  askedBy: personSchema,
  askedAt: z.iso.datetime(),
  expiresAt: z.iso.datetime(),
  status: z.enum(['asked', 'approved', 'refused', 'void', 'used']),
  decidedBy: personSchema.optional(),
  /** Why it was refused, or is void. */
  note: z.string().optional(),
});

export type Approval = z.infer<typeof approvalSchema>;

export const aloneReasonSchema = z
  .string()
  .trim()
  .max(500, 'Keep the reason to 500 characters.')
  .regex(/\p{L}{2}/u, 'Say in a few words why nobody else can approve this.');

/** True while it may yet lead to an alert. */
export function isPending({ status, expiresAt }: Approval, now: Date): boolean {
  return (status === 'asked' || status === 'approved') && now.getTime() < Date.parse(expiresAt);
}
