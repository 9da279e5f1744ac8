import { z } from 'zod';
import { debriefSchema } from './marks';
import { briefSchema } from './scenario';

export const GUIDED_SCENARIO_ID = 'guided';

/** A drill that has seen no act by then was walked away from, and later practice is not held against it. */
export const DRILL_LIMIT_MINUTES = 60;

export const drillSchema = briefSchema.extend({
  id: z.string(),
  scenarioId: z.string(),
  personId: z.string(),
  /** What the composer opens with. */
  draftMessage: z.string(),
  /** True where the composer is to offer every channel, whatever the agency has turned on. */
  offersPhones: z.boolean(),
  startedAt: z.iso.datetime(),
  status: z.enum(['running', 'finished', 'left']),
  debrief: debriefSchema.optional(),
});

export type Drill = z.infer<typeof drillSchema>;
