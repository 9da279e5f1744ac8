import { z } from 'zod';
import { authorityIdsSchema, citedSchema, periodSchema, textSchema } from '@shared/plans/fields';

export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'] as const;

const CLOCK = /^([01]\d|2[0-3]):[0-5]\d$|^sunset$/;
const clockSchema = z.string().regex(CLOCK, 'Expected a 24-hour time such as "08:30", or "sunset"');

export const windowSchema = z.strictObject({
  week: z.literal('first-full').optional().describe('Only in the month’s first full Sunday-to-Saturday week.'),
  weekday: z.enum(WEEKDAYS).optional(),
  nth: z.int().min(1).max(4).optional().describe('With "weekday": 3 for the third of the month.'),
  from: clockSchema,
  until: clockSchema.describe('Where this comes before "from", the window is the night.'),
});

export const TURN_STATIONS = ['LP-1', 'LP-2'] as const;

const turnSchema = windowSchema.extend({
  months: z.array(z.int().min(1).max(12)).min(1, 'Choose at least one month').max(12),
  originators: authorityIdsSchema,
  station: z.enum(TURN_STATIONS).optional().describe('The local primary that sends it, or that it goes through.'),
  note: textSchema.optional(),
});

export const testsSchema = z.strictObject({
  periods: citedSchema
    .extend({ RMT: periodSchema.optional(), RWT: periodSchema.optional() })
    .optional()
    .describe('The valid period of each test in minutes, where the plan fixes it.'),
  monthly: citedSchema
    .extend({ turns: z.array(turnSchema).min(1).max(12) })
    .optional()
    .describe('Each month appears in one turn. Without this, the federal hours apply.'),
  scripts: z
    .array(
      citedSchema.extend({
        authorities: authorityIdsSchema.optional(),
        text: textSchema.describe('{county} and {station} stand for the sender’s county and station role.'),
        note: textSchema.optional(),
      }),
    )
    .max(20)
    .default([]),
});

export type TestWindow = z.infer<typeof windowSchema>;
export type Turn = z.infer<typeof turnSchema>;
