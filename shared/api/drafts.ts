import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { modeSchema } from '@shared/alert/draft';
import { MAX_SHELVED_DRAFTS, sentDraftSchema, shelfSchema } from '@shared/drafts/shelf';
import { doneSchema, operation } from './operation';

export const getDrafts = operation({
  method: 'GET',
  path: '/api/drafts',
  summary: 'Your own drafts in a mode, and which of them, or of those in `held`, have been sent',
  access: ROLES,
  query: z.object({
    mode: modeSchema,
    /** Ids, with commas between. */
    held: z
      .string()
      .max(MAX_SHELVED_DRAFTS * 37)
      .regex(/^[\da-f,-]*$/i, 'Expected ids with commas between')
      .default(''),
  }),
  response: z.object({ shelf: shelfSchema, sent: z.array(sentDraftSchema) }),
});

export const saveDrafts = operation({
  method: 'PUT',
  path: '/api/drafts',
  summary: 'Replace your own drafts in a mode. `revision` must be one more than that which is stored',
  access: ROLES,
  query: z.object({ mode: modeSchema }),
  body: shelfSchema,
  response: doneSchema,
  maxBodyBytes: 1024 * 1024,
  maxPerMinute: 240,
});
