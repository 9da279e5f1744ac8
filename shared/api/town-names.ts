import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { doneSchema, operation } from './operation';
import { PRONUNCIATION_ROLES } from './voices';

export const getTownNamesHeard = operation({
  method: 'GET',
  path: '/api/town-names-heard',
  summary: 'When someone last said that the voice has the agency’s place names right, if anyone has',
  access: ROLES,
  topic: 'settings',
  response: z.object({ at: z.iso.datetime().optional() }),
});

export const markTownNamesHeard = operation({
  method: 'POST',
  path: '/api/town-names-heard',
  summary: 'Log that the caller has listened to the agency’s place names, and mended any that were wrong',
  access: PRONUNCIATION_ROLES,
  topic: 'settings',
  maxPerMinute: 10,
  response: doneSchema,
});
