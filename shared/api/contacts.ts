import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { contactsSchema } from '@shared/requests/contact';
import { doneSchema, operation } from './operation';

export const listContacts = operation({
  method: 'GET',
  path: '/api/contacts',
  summary: 'Whom the agency phones',
  access: ROLES,
  topic: 'settings',
  response: contactsSchema,
});

export const setContacts = operation({
  method: 'PUT',
  path: '/api/contacts',
  summary: "Replace the agency's contacts",
  access: ['administrator'],
  topic: 'settings',
  body: z.object({ contacts: contactsSchema }),
  response: doneSchema,
});
