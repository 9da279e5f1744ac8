import { z } from 'zod';
import { nameSchema } from '@shared/accounts/agency';
import { ROLES } from '@shared/accounts/roles';
import { draftSchema } from '@shared/alert/draft';
import { templateSchema } from '@shared/templates/template';
import { doneSchema, idParamsSchema, operation } from './operation';

export const listTemplates = operation({
  method: 'GET',
  path: '/api/templates',
  summary: "The agency's templates. Those saved in Practice are offered only there",
  access: ROLES,
  topic: 'settings',
  response: z.array(templateSchema),
});

export const saveTemplate = operation({
  method: 'POST',
  path: '/api/templates',
  summary: "Save a draft as a template of the draft's mode, in place of any with the same name",
  access: ROLES,
  topic: 'settings',
  body: z.strictObject({ name: nameSchema, draft: draftSchema }),
  response: templateSchema,
});

export const deleteTemplate = operation({
  method: 'DELETE',
  path: '/api/templates/:id',
  summary: 'Delete a template. Only an originator may delete a live one',
  access: ROLES,
  topic: 'settings',
  params: idParamsSchema,
  response: doneSchema,
});
