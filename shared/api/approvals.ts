import { z } from 'zod';
import { credentialsSchema } from '@shared/accounts/person';
import { LIVE_ROLES, ROLES } from '@shared/accounts/roles';
import { draftSchema } from '@shared/alert/draft';
import { approvalSchema } from '@shared/approvals/approval';
import { policySchema } from '@shared/approvals/policy';
import { reasonSchema } from '@shared/requests/request';
import { doneSchema, idParamsSchema, operation } from './operation';

export const getPolicy = operation({
  method: 'GET',
  path: '/api/second-person',
  summary: "Which of the agency's alerts need a second person",
  access: ROLES,
  topic: 'settings',
  response: policySchema,
});

export const setPolicy = operation({
  method: 'PUT',
  path: '/api/second-person',
  summary: "Set which of the agency's alerts need a second person",
  access: ['administrator'],
  topic: 'settings',
  body: policySchema,
  response: doneSchema,
});

export const listApprovals = operation({
  method: 'GET',
  path: '/api/approvals',
  summary: "The agency's unexpired approvals, newest first, and the other approvers who have the studio open",
  access: LIVE_ROLES,
  topic: 'approvals',
  response: z.object({ approvals: z.array(approvalSchema), approversPresent: z.array(z.string()) }),
});

export const askApproval = operation({
  method: 'POST',
  path: '/api/approvals',
  summary: 'Ask for a second person on a live draft and its voice, exactly as they stand',
  access: ['originator'],
  topic: 'approvals',
  body: z.object({ draft: draftSchema, voiceId: z.string().max(64).optional() }),
  response: approvalSchema,
  maxPerMinute: 30,
});

export const decideApproval = operation({
  method: 'POST',
  path: '/api/approvals/:id/decision',
  summary: "Approve a colleague's alert, or refuse it",
  access: ['approver'],
  topic: 'approvals',
  params: idParamsSchema,
  body: z.discriminatedUnion('approve', [
    z.object({ approve: z.literal(true) }),
    z.object({ approve: z.literal(false), reason: reasonSchema }),
  ]),
  response: approvalSchema,
});

export const approveAtDesk = operation({
  method: 'POST',
  path: '/api/approvals/:id/at-this-desk',
  summary: "Approve with a second person's own credentials, without changing who is signed in",
  access: ['originator'],
  topic: 'approvals',
  params: idParamsSchema,
  body: credentialsSchema,
  response: approvalSchema,
  maxPerMinute: 30,
});

export const voidApproval = operation({
  method: 'POST',
  path: '/api/approvals/:id/void',
  summary: 'Give up an approval that the caller asked for',
  access: ['originator'],
  topic: 'approvals',
  params: idParamsSchema,
  body: z.object({ cause: z.enum(['edited', 'withdrawn']) }),
  response: approvalSchema,
});
