import { z } from 'zod';
import { LIVE_ROLES } from '@shared/accounts/roles';
import { alertSchema } from '@shared/alert/alert';
import { doneSchema, idParamsSchema, operation } from './operation';

const consolePlaySchema = z.object({
  alert: alertSchema,
  /** The console that took it, while that is paired. */
  console: z.object({ name: z.string(), standingBy: z.boolean() }).optional(),
  /** How far into its timeline it is, once the console has said. */
  elapsedSeconds: z.number().optional(),
  /** How long ago someone asked that it be aborted. */
  abortedSeconds: z.number().optional(),
  /** How the last try at sending the EOM that it owes stands. */
  eom: z.enum(['under-way', 'missed']).optional(),
});

export type ConsolePlay = z.infer<typeof consolePlaySchema>;

export const listConsolePlays = operation({
  method: 'GET',
  path: '/api/console-plays',
  summary:
    "What the agency's consoles are playing or owe an EOM for, and their last alert if that is recent. Newest first",
  access: LIVE_ROLES,
  topic: 'alerts',
  response: z.array(consolePlaySchema),
});

export const askForEom = operation({
  method: 'POST',
  path: '/api/alerts/:id/eom',
  summary: 'Have a console send the EOM that one of their alerts owes',
  access: ['originator'],
  topic: 'alerts',
  params: idParamsSchema,
  response: doneSchema,
});
