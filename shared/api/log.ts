import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { accountSchema } from '@shared/alert/account';
import { alertSchema } from '@shared/alert/alert';
import { modeSchema } from '@shared/alert/draft';
import { logEntrySchema, logHeadSchema, logKindSchema } from '@shared/log/entry';
import { operation } from './operation';

export const MAX_LOG_PAGE_ENTRIES = 1000;

export const instantSchema = z.iso.datetime({ offset: true }).transform((time) => new Date(time).toISOString());

const logFilterSchema = z.object({
  mode: modeSchema,
  kind: logKindSchema.optional(),
  /** Entries that have every one of these words, or a word that begins so. */
  search: z.string().max(200).optional(),
  subjectId: z.string().max(64).optional(),
  from: instantSchema.optional(),
  until: instantSchema.optional(),
});

export type LogFilter = z.infer<typeof logFilterSchema>;

/** An entry that released an alert carries that alert as it stands now. */
const logRowSchema = logEntrySchema.extend({ alert: alertSchema.extend({ account: accountSchema }).optional() });
export type LogRow = z.infer<typeof logRowSchema>;

export const listLog = operation({
  method: 'GET',
  path: '/api/log',
  summary: "A page of the agency's log, newest first",
  access: ROLES,
  topic: 'log',
  query: logFilterSchema.extend({
    before: z.coerce.number<number>().int().positive().max(2e9).optional(),
    limit: z.coerce.number<number>().int().min(1).max(MAX_LOG_PAGE_ENTRIES).default(50),
  }),
  response: z.object({ rows: z.array(logRowSchema), more: z.boolean(), head: logHeadSchema }),
});

export const exportLog = operation({
  method: 'GET',
  path: '/api/log.csv',
  summary: "The agency's log as CSV, with the chain's newest hash",
  access: ROLES,
  query: logFilterSchema,
  response: 'file',
  maxPerMinute: 20,
});
