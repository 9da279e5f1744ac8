import { z } from 'zod';
import { agencySchema, nameSchema, newAgencySchema, stationIdSchema } from '@shared/accounts/agency';
import { newAccountSchema, passwordSchema, personSchema } from '@shared/accounts/person';
import { roleSchema } from '@shared/accounts/roles';
import { authorizationSchema } from '@shared/plans/authorization';
import { doneSchema, idParamsSchema, operation } from './operation';

const ADMINISTRATORS = ['administrator'] as const;
const rolesSchema = z.array(roleSchema).min(1, 'Give at least one role.').max(5);

/** Where there is no state plan, an agency brings its own authority. */
export const joiningAgencySchema = newAgencySchema.extend({ authorization: authorizationSchema.optional() });

export type JoiningAgency = z.infer<typeof joiningAgencySchema>;

export const listAgencies = operation({
  method: 'GET',
  path: '/api/agencies',
  summary: 'The agencies that the caller administers, with their people',
  access: ADMINISTRATORS,
  topic: 'settings',
  response: z.array(agencySchema.extend({ people: z.array(personSchema) })),
});

export const addAgency = operation({
  method: 'POST',
  path: '/api/agencies',
  summary: 'Add an agency under a plan',
  access: ['host-administrator'],
  topic: 'settings',
  body: joiningAgencySchema,
  response: agencySchema,
});

export const changeAgency = operation({
  method: 'PUT',
  path: '/api/agencies/:id',
  summary: "Change an agency's name, station id, or need for authenticators",
  access: ADMINISTRATORS,
  topic: 'settings',
  params: idParamsSchema,
  body: z.strictObject({ name: nameSchema, stationId: stationIdSchema.optional(), requireTotp: z.boolean() }),
  response: doneSchema,
});

export const addPerson = operation({
  method: 'POST',
  path: '/api/agencies/:id/people',
  summary: 'Add a person to an agency',
  access: ADMINISTRATORS,
  topic: 'settings',
  params: idParamsSchema,
  body: newAccountSchema.extend({ roles: rolesSchema }),
  response: personSchema,
});

export const changePerson = operation({
  method: 'PUT',
  path: '/api/people/:id',
  summary: "Change a person's name or roles, or disable her",
  access: ADMINISTRATORS,
  topic: 'settings',
  params: idParamsSchema,
  body: z.strictObject({ name: nameSchema, roles: rolesSchema, disabled: z.boolean() }),
  response: doneSchema,
});

export const resetSignIn = operation({
  method: 'POST',
  path: '/api/people/:id/reset',
  summary: "Set a new password, remove the person's authenticator, and sign her out",
  access: ADMINISTRATORS,
  topic: 'settings',
  params: idParamsSchema,
  body: z.object({ password: passwordSchema }),
  response: doneSchema,
});
