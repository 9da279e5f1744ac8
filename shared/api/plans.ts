import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { planSchema } from '@shared/plans/plan';
import { idParamsSchema, operation } from './operation';

// Plans are public documents, and set-up needs them before anyone can sign in.

export const listPlans = operation({
  method: 'GET',
  path: '/api/plans',
  summary: 'The plans in force',
  access: 'public',
  topic: 'plans',
  response: z.array(planSchema.pick({ id: true, name: true, edition: true }).strip()),
});

export const listFederalStarts = operation({
  method: 'GET',
  path: '/api/federal-starts',
  summary: 'The states and territories with no bundled plan, where an agency starts under the federal rules',
  access: 'public',
  response: z.array(planSchema.pick({ id: true, name: true }).strip()),
});

export const getPlan = operation({
  method: 'GET',
  path: '/api/plans/:id',
  summary: 'A plan as it stands now',
  access: 'public',
  topic: 'plans',
  params: idParamsSchema,
  response: planSchema,
});

export const getPlanVersion = operation({
  method: 'GET',
  path: '/api/plans/:id/versions/:version',
  summary: 'A plan as it stood when an alert was checked against it',
  access: 'public',
  topic: 'plans',
  params: idParamsSchema.extend({ version: z.string().max(64) }),
  response: planSchema,
});

const planChangeSchema = z.object({
  version: z.string(),
  at: z.iso.datetime(),
  /** Empty for an edition that came with the studio. */
  person: z.string(),
  summary: z.string(),
});

export type PlanChange = z.infer<typeof planChangeSchema>;

export const listPlanHistory = operation({
  method: 'GET',
  path: '/api/plans/:id/versions',
  summary: 'Every version of a plan that has been in force here, newest first',
  access: ROLES,
  topic: 'plans',
  params: idParamsSchema,
  response: z.array(planChangeSchema),
});

export const listSentTests = operation({
  method: 'GET',
  path: '/api/sent-tests',
  summary: "The agency's live weekly and monthly tests that went out lately, newest first",
  access: ROLES,
  topic: 'alerts',
  response: z.object({
    /** When the agency's log began. */
    since: z.iso.datetime().optional(),
    sent: z.array(z.object({ event: z.string(), issuedAt: z.iso.datetime(), locations: z.array(z.string()) })),
  }),
});
