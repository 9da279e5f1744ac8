import { z } from 'zod';
import { nameSchema } from '@shared/accounts/agency';
import { ROLES } from '@shared/accounts/roles';
import { draftSchema, modeSchema } from '@shared/alert/draft';
import { MAX_CODEWORD_CHARACTERS, MAX_CODEWORD_FILE_BYTES } from '@shared/requests/codeword-list';
import {
  callSchema,
  noteSchema,
  phoneSchema,
  reasonSchema,
  requestSchema,
  takerSchema,
} from '@shared/requests/request';
import { bytesSchema, doneSchema, idParamsSchema, operation } from './operation';

const MAX_REQUESTS_PER_MINUTE = 30;

/** What a request carries besides the draft. The plan says whether the reason and the codeword are needed. */
export const particularsSchema = z.object({
  phone: phoneSchema,
  reason: noteSchema.default(''),
  codeword: z.string().max(MAX_CODEWORD_CHARACTERS, 'That is too long for a codeword.').default(''),
});

export const phonedParticularsSchema = particularsSchema.extend({ person: nameSchema, agency: nameSchema });

export const askingSchema = particularsSchema.extend({
  /** One of `listTakers`. Without it, the first. */
  to: z.object({ authority: z.string().max(64), agencyId: z.string().max(64).optional() }).optional(),
});

const newRequestSchema = askingSchema.extend({ draft: draftSchema });

const phonedRequestSchema = phonedParticularsSchema.extend({
  /** The caller's authority, county and code, and as much of the rest as she gave. */
  draft: draftSchema,
  /** In Practice, the authority whose phone rang. */
  as: z.string().max(64).optional(),
});

const actSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('open') }),
  z.object({ type: z.literal('take'), takeOver: z.boolean().default(false) }),
  z.object({ type: z.literal('revise'), draft: draftSchema }),
  z.object({ type: z.literal('decline'), reason: reasonSchema }),
  z.object({ type: z.literal('withdraw'), reason: noteSchema.default('') }),
  z.object({ type: z.literal('record-call'), call: callSchema }),
  z.object({ type: z.literal('report-false'), reason: noteSchema.default('') }),
]);

export type Particulars = z.infer<typeof particularsSchema>;
export type NewRequest = z.infer<typeof newRequestSchema>;
export type PhonedRequest = z.infer<typeof phonedRequestSchema>;
export type RequestAct = z.infer<typeof actSchema>;

export const listTakers = operation({
  method: 'POST',
  path: '/api/request-takers',
  summary: 'The agencies that can be asked to send this draft, and whether anyone is there',
  access: ROLES,
  topic: 'requests',
  body: z.object({ draft: draftSchema }),
  response: z.array(takerSchema.extend({ attended: z.boolean() })),
});

export const makeRequest = operation({
  method: 'POST',
  path: '/api/requests',
  summary: 'Ask the agency that the plan names to send a draft. The same draft gets the same open request back',
  access: ROLES,
  topic: 'requests',
  body: newRequestSchema,
  response: requestSchema,
  maxPerMinute: MAX_REQUESTS_PER_MINUTE,
});

export const enterPhonedRequest = operation({
  method: 'POST',
  path: '/api/phoned-requests',
  summary: 'Record a request that came by phone, and take it',
  access: ROLES,
  topic: 'requests',
  body: phonedRequestSchema,
  response: requestSchema,
  maxPerMinute: MAX_REQUESTS_PER_MINUTE,
});

export const listRequests = operation({
  method: 'GET',
  path: '/api/requests',
  summary: "The latest requests to and from the caller's agency, and any that are older and unanswered",
  access: ROLES,
  topic: 'requests',
  query: z.object({ mode: modeSchema }),
  response: z.array(requestSchema),
});

export const getRequest = operation({
  method: 'GET',
  path: '/api/requests/:id',
  summary: "A request to or from the caller's agency",
  access: ROLES,
  topic: 'requests',
  params: idParamsSchema,
  response: requestSchema,
});

export const actOnRequest = operation({
  method: 'POST',
  path: '/api/requests/:id/acts',
  summary:
    'Open, take, revise or decline a request; or, as its maker, record a call, withdraw it or report its alert false',
  access: ROLES,
  topic: 'requests',
  params: idParamsSchema,
  body: actSchema,
  response: requestSchema,
  maxPerMinute: 120,
});

export const logFccReport = operation({
  method: 'POST',
  path: '/api/fcc-reports',
  summary:
    "Log that a false alert has been reported to the FCC: the agency's own, or the one that answered its request",
  access: ['originator', 'approver', 'administrator'],
  topic: 'log',
  body: z.object({ alertId: z.uuid(), requestId: z.uuid().optional() }),
  response: doneSchema,
  maxPerMinute: MAX_REQUESTS_PER_MINUTE,
});

export const getRequestSettings = operation({
  method: 'GET',
  path: '/api/request-settings',
  summary: "The agency's duty phone, and how many codewords it has loaded",
  access: ROLES,
  topic: 'settings',
  response: z.object({
    dutyPhone: z.string(),
    codewords: z.object({ count: z.int(), loadedAt: z.iso.datetime(), loadedBy: z.string() }).optional(),
  }),
});

export const dutyPhoneSchema = z.object({ phone: phoneSchema });

export const setDutyPhone = operation({
  method: 'PUT',
  path: '/api/request-settings/duty-phone',
  summary: 'Set the number that a requester is told to phone',
  access: ['administrator'],
  topic: 'settings',
  body: dutyPhoneSchema,
  response: doneSchema,
});

export const loadCodewords = operation({
  method: 'PUT',
  path: '/api/request-settings/codewords',
  summary: 'Replace the codewords against which requests to this agency are checked',
  access: ['administrator'],
  topic: 'settings',
  body: bytesSchema,
  response: doneSchema,
  maxBodyBytes: MAX_CODEWORD_FILE_BYTES,
  maxPerMinute: 10,
});
