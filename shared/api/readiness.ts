import { z } from 'zod';
import { LOG_ROLES, ROLES } from '@shared/accounts/roles';
import { doneSchema, operation } from './operation';

export const BACKUP_DAYS_KEPT = 14;

/** One part of the answer to "could we send now?". */
const lineSchema = z.object({
  id: z.string(),
  title: z.string(),
  /** `failed` is only for what would stop an alert. `info` is neither a fault nor a proof. */
  level: z.enum(['good', 'info', 'warning', 'failed']),
  found: z.string(),
  /** When it was found so, unless that is now. */
  at: z.iso.datetime().optional(),
  /** What to do. */
  advice: z.string().optional(),
  /** The page on which to do it. */
  link: z.object({ to: z.string(), label: z.string() }).optional(),
});

export type ReadinessLine = z.infer<typeof lineSchema>;

const statusSchema = z.enum(['ready', 'needs-attention', 'not-ready']);

export function statusOf(lines: readonly ReadinessLine[]): z.infer<typeof statusSchema> {
  if (lines.some(({ level }) => level === 'failed')) return 'not-ready';
  return lines.some(({ level }) => level === 'warning') ? 'needs-attention' : 'ready';
}

export const getReadiness = operation({
  method: 'GET',
  path: '/api/readiness',
  summary: 'Whether this agency could send now, as far as the server can tell',
  access: ROLES,
  topic: 'settings',
  response: z.object({ lines: z.array(lineSchema), checking: z.boolean() }),
});

export const getReady = operation({
  method: 'GET',
  path: '/api/ready',
  summary: "For a monitoring system: the host agency's readiness without its words. 503 while no alert could be sent",
  access: 'public',
  response: z.object({ status: statusSchema, checks: z.record(z.string(), lineSchema.shape.level) }),
});

export const recheck = operation({
  method: 'POST',
  path: '/api/readiness',
  summary: "Check again now. From the host's administrator, this also starts the daily check and backup",
  access: LOG_ROLES,
  topic: 'settings',
  maxPerMinute: 10,
  response: doneSchema,
});

export const backupFolderSchema = z.object({
  /** Empty for no daily backup. */
  folder: z
    .string()
    .trim()
    // Windows' "Copy as path" puts it in quotes.
    .overwrite((path) => path.replace(/^"(.+)"$/, '$1'))
    .max(500, 'Keep the path to 500 characters.')
    .regex(/^\P{Cc}*$/u, 'A path cannot hold a line break or a control character.'),
});

export const getBackups = operation({
  method: 'GET',
  path: '/api/backups',
  summary: 'The folder of the daily backups, and why the last one failed if it did',
  access: ['host-administrator'],
  topic: 'settings',
  response: backupFolderSchema.extend({ fault: z.string().optional() }),
});

export const setBackupFolder = operation({
  method: 'PUT',
  path: '/api/backups',
  summary: 'Choose the folder of the daily backups, and make the first',
  access: ['host-administrator'],
  topic: 'settings',
  maxPerMinute: 10,
  body: backupFolderSchema,
  response: doneSchema,
});

export const logLineCheck = operation({
  method: 'POST',
  path: '/api/line-checks',
  summary: 'Log that a sweep played to the encoder came back on the return input',
  access: LOG_ROLES,
  topic: 'settings',
  maxPerMinute: 20,
  body: z.object({ verdict: z.enum(['good', 'weak', 'clipping']), levelDbfs: z.number().min(-200).max(20) }),
  response: doneSchema,
});
