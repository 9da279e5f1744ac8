import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { heardAlertSchema, transmissionSchema } from '@shared/heard/heard-alert';
import { headerSchema } from '@shared/same/header';
import { listHeardAlarms } from './heard-alarms';
import { instantSchema } from './log';
import { doneSchema, idParamsSchema, operation } from './operation';

export const MAX_HEARD_LISTED = 1000;
export const MAX_INPUT_NAME_LENGTH = 200;
export const MAX_REPORT_AGE_MS = 30 * 86_400_000;

/** An input counts as silent after this long. A pause in a program is far shorter. */
export const SILENT_SECONDS = 60;

/** An age and not a time, so that a workstation's wrong clock does not reach the log. */
const ageMs = z.int().min(0).max(MAX_REPORT_AGE_MS);

const inputSchema = z.object({
  /** The browser's id for the device, which no other browser shares. */
  id: z.string().regex(/^[!-~]{1,128}$/),
  name: z
    .string()
    .max(MAX_INPUT_NAME_LENGTH)
    .regex(/^\P{Cc}*$/u),
});

export const hearingSchema = z.object({
  header: z.string().regex(/^ZCZC-[ -~]{1,400}$/, 'A header begins with ZCZC, and is printable ASCII.'),
  cleanBursts: z.int().min(0).max(3),
  ended: z.boolean(),
  inputId: inputSchema.shape.id,
});

/** How many alarms about the agency's station id nobody has seen. It is all that a console is told of the log. */
const receiptSchema = z.object({ alarms: z.int() });

/** What is heard goes in the live log, so only those who answer for its alarms may report it. */
export const reportHeard = operation({
  method: 'POST',
  path: '/api/heard',
  summary: 'Report a header heard on a return input, and again at its EOM. It is logged once, whoever reports it',
  access: listHeardAlarms.access,
  topic: 'heard',
  maxPerMinute: 120,
  body: hearingSchema.extend({ ageMs }),
  response: receiptSchema,
});

export const reportPreview = operation({
  method: 'POST',
  path: '/api/previews',
  summary: 'Say that these headers are being previewed now, so that a return input which picks them up raises no alarm',
  access: ROLES,
  maxPerMinute: 60,
  body: z.object({ headers: z.array(headerSchema).min(1).max(50) }),
  response: doneSchema,
});

export const reportReturnInput = operation({
  method: 'PUT',
  path: '/api/return-input',
  summary: 'Say how a return input stands, or with `off` that it is no longer one',
  access: reportHeard.access,
  maxPerMinute: 120,
  body: inputSchema.extend({ status: z.enum(['listening', 'lost', 'off']), silentMs: ageMs }),
  response: receiptSchema,
});

export const reportConsoleHeard = operation({ ...reportHeard, path: '/api/standby/heard', access: 'console' });

export const reportConsoleInput = operation({
  ...reportReturnInput,
  path: '/api/standby/return-input',
  access: 'console',
});

export const listHeard = operation({
  method: 'GET',
  path: '/api/heard',
  summary:
    "What the agency's return inputs have heard, newest first. `current` keeps to the last day's and the unexpired",
  access: ROLES,
  topic: 'heard',
  query: z.object({
    from: instantSchema.optional(),
    until: instantSchema.optional(),
    current: z.stringbool().optional(),
    limit: z.coerce.number<number>().int().min(1).max(MAX_HEARD_LISTED).default(50),
  }),
  response: z.object({ alerts: z.array(heardAlertSchema), more: z.boolean(), hasReturnInput: z.boolean() }),
});

export const getAir = operation({
  method: 'GET',
  path: '/api/air',
  summary: 'What a return input of the agency is hearing now: a header with no EOM yet',
  access: ROLES,
  topic: 'heard',
  response: z.object({ onAir: transmissionSchema.optional() }),
});

export const silenceHeardAlarm = operation({
  method: 'DELETE',
  path: '/api/heard-alarms/:id',
  summary: 'Log that the alarm about a header was seen, which ends it for the whole agency',
  access: listHeardAlarms.access,
  topic: 'heard',
  params: idParamsSchema,
  response: doneSchema,
});
