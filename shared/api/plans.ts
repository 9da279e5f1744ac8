import { z } from 'zod';
import { planSchema } from '@shared/plans/plan';
import { idParamsSchema, operation } from './operation';

// Plans are public documents, and set-up needs them before anyone can sign in.

export const listPlans = operation({
  method: 'GET',
  path: '/api/plans',
  summary: 'The plans in force',
  access: 'public',
  topic: 'plans',
  response: z.array(planSchema.pick({ id: true, name: true, edition: true })),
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
