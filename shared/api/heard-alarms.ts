import { z } from 'zod';
import { transmissionSchema } from '@shared/heard/heard-alert';
import { operation } from './operation';

/** Apart from the rest of listening, which not every page has to load. */
export const listHeardAlarms = operation({
  method: 'GET',
  path: '/api/heard-alarms',
  summary: "Headers heard with the agency's station id that the studio did not send, and that nobody has seen yet",
  access: ['originator', 'approver', 'administrator'],
  topic: 'heard',
  response: z.array(transmissionSchema),
});
