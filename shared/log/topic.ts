import { z } from 'zod';

/** What an operation reads or changes. A page fetches a topic again when the server says that it has changed. */
export const topicSchema = z.enum([
  'session',
  'alerts',
  'requests',
  'approvals',
  'plans',
  'settings',
  'training',
  'heard',
  'log',
]);
export type Topic = z.infer<typeof topicSchema>;
