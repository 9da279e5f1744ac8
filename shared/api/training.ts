import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { drillSchema } from '@shared/training/drill';
import { briefSchema, scenarioSchema } from '@shared/training/scenario';
import { doneSchema, idParamsSchema, operation } from './operation';

export const INSTRUCTORS = ['approver', 'administrator'] as const;
export const ROSTER_READERS = [...INSTRUCTORS, 'auditor'] as const;

const listedScenarioSchema = briefSchema.extend({
  id: z.string(),
  /** True for one that the agency wrote. */
  own: z.boolean(),
  role: z.string(),
  planName: z.string(),
});

export type ListedScenario = z.infer<typeof listedScenarioSchema>;

export const listScenarios = operation({
  method: 'GET',
  path: '/api/scenarios',
  summary: "The bundled scenarios and the agency's own, without their answers",
  access: ROLES,
  topic: 'training',
  response: z.array(listedScenarioSchema),
});

export const getScenario = operation({
  method: 'GET',
  path: '/api/scenarios/:id',
  summary: 'A scenario with its answer',
  access: INSTRUCTORS,
  topic: 'training',
  params: idParamsSchema,
  response: scenarioSchema,
});

export const saveScenario = operation({
  method: 'POST',
  path: '/api/scenarios',
  summary: "Add a scenario, or with `id` change one of the agency's. It must be solvable under its plan",
  access: INSTRUCTORS,
  topic: 'training',
  body: z.strictObject({ id: z.string().max(64).optional(), scenario: scenarioSchema }),
  response: z.object({ id: z.string() }),
});

export const deleteScenario = operation({
  method: 'DELETE',
  path: '/api/scenarios/:id',
  summary: "Delete one of the agency's scenarios. Its debriefs are kept",
  access: INSTRUCTORS,
  topic: 'training',
  params: idParamsSchema,
  response: doneSchema,
});

export const startDrill = operation({
  method: 'POST',
  path: '/api/drills',
  summary: 'Start the clock, in Practice. The next alert or request that the caller makes there ends the drill',
  access: ROLES,
  topic: 'training',
  body: z.strictObject({ scenarioId: z.string().max(64) }),
  response: drillSchema,
  maxPerMinute: 60,
});

export const getLatestDrill = operation({
  method: 'GET',
  path: '/api/drills-latest',
  summary: "The caller's latest drill, running or not",
  access: ROLES,
  topic: 'training',
  response: z.object({ drill: drillSchema.optional() }),
});

export const getDrill = operation({
  method: 'GET',
  path: '/api/drills/:id',
  summary: "One of the caller's drills, or for those who read the roster, one of the agency's",
  access: ROLES,
  topic: 'training',
  params: idParamsSchema,
  response: drillSchema,
});

export const holdReasonSchema = z.string().trim().min(1, 'Say why not.').max(500, 'Keep this to 500 characters.');

export const endDrill = operation({
  method: 'POST',
  path: '/api/drills/:id/end',
  summary: 'End a drill by deciding not to send, or leave it with no debrief',
  access: ROLES,
  topic: 'training',
  params: idParamsSchema,
  body: z.discriminatedUnion('by', [
    z.strictObject({ by: z.literal('holding'), reason: holdReasonSchema }),
    z.strictObject({ by: z.literal('leaving') }),
  ]),
  response: drillSchema,
});

export const simulateAnswer = operation({
  method: 'POST',
  path: '/api/drills/:id/simulated-answer',
  summary: "Have a simulated duty officer send or decline the practice request that ended the caller's drill",
  access: ROLES,
  topic: 'requests',
  params: idParamsSchema,
  response: doneSchema,
});

export const getTrainingRecord = operation({
  method: 'GET',
  path: '/api/training-records/:id',
  summary:
    "A person's finished drills, newest first: the caller's own, or for those who read the roster, a colleague's",
  access: ROLES,
  topic: 'training',
  params: idParamsSchema,
  response: z.object({ name: z.string(), drills: z.array(drillSchema) }),
});

export const drillIntervalSchema = z.object({
  intervalDays: z.int('Give a whole number of days.').min(1, 'Give at least 1 day.').max(730, 'Give at most 730 days.'),
});

const rosterSchema = drillIntervalSchema.extend({
  people: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      finished: z.int(),
      latest: drillSchema.optional(),
      dueAt: z.iso.datetime().optional(),
      overdue: z.boolean(),
    }),
  ),
});

export type Roster = z.infer<typeof rosterSchema>;

export const getRoster = operation({
  method: 'GET',
  path: '/api/roster',
  summary: "When each of the agency's people last finished a drill, with the overdue first",
  access: ROSTER_READERS,
  topic: 'training',
  response: rosterSchema,
});

export const setDrillInterval = operation({
  method: 'PUT',
  path: '/api/roster/interval',
  summary: 'Set how long a person may go without a drill',
  access: INSTRUCTORS,
  topic: 'training',
  body: drillIntervalSchema,
  response: doneSchema,
});
