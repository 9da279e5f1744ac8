import { z } from 'zod';
import { doneSchema, idParamsSchema, operation } from './operation';

const reminderSchema = z.object({
  alertId: z.uuid(),
  /** "Civil Emergency Message for Athens County", naming only where it still stands. */
  title: z.string(),
  remindAt: z.iso.datetime(),
  expiresAt: z.iso.datetime(),
  /** False where the plan sends none for its code. */
  allClear: z.boolean(),
});

export type Reminder = z.infer<typeof reminderSchema>;

export const listReminders = operation({
  method: 'GET',
  path: '/api/reminders',
  summary: "The caller's own live warnings that still stand, soonest to expire first, with when to remind her of each",
  access: ['originator'],
  topic: 'alerts',
  response: z.array(reminderSchema),
});

export const letExpire = operation({
  method: 'DELETE',
  path: '/api/reminders/:id',
  summary: 'Log that its sender leaves an alert to expire, which ends its reminder on all her devices',
  access: ['originator'],
  topic: 'alerts',
  params: idParamsSchema,
  response: doneSchema,
});
