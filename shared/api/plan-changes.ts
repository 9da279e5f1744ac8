import { z } from 'zod';
import { amendmentSchema } from '@shared/plans/amendment';
import { MAX_PLAN_FILE_BYTES } from '@shared/plans/plan';
import { bytesSchema, idParamsSchema, operation } from './operation';

const previewSchema = z.object({
  planId: z.string(),
  /** The version that the changes are measured from, or "none" for a new plan. Applying them must name it. */
  basedOn: z.string(),
  changes: z.array(z.string()),
  /** What the agencies of this installation will have to put right. */
  cautions: z.array(z.string()),
});

export type Preview = z.infer<typeof previewSchema>;

const change = { method: 'POST', access: ['host-administrator'], maxPerMinute: 60 } as const;
const applied = {
  topic: 'plans',
  query: z.object({ basedOn: z.string().max(64) }),
  response: z.object({ planId: z.string(), version: z.string() }),
} as const;
const amendment = { ...change, params: idParamsSchema, body: amendmentSchema };
const planFile = { ...change, body: bytesSchema, maxBodyBytes: MAX_PLAN_FILE_BYTES };

export const previewAmendment = operation({
  ...amendment,
  path: '/api/plans/:id/amendment-preview',
  summary: 'What an amendment would change',
  response: previewSchema,
});

export const applyAmendment = operation({
  ...amendment,
  ...applied,
  path: '/api/plans/:id/amendments',
  summary: 'Amend a plan',
});

export const previewImport = operation({
  ...planFile,
  path: '/api/plan-import-preview',
  summary: 'What importing a plan file would change',
  response: previewSchema,
});

export const applyImport = operation({
  ...planFile,
  ...applied,
  path: '/api/plans',
  summary: 'Add or replace a plan from its file',
});
