import { z } from 'zod';

export const TOPICS = ['Time', 'Route', 'Event', 'Counties', 'Period', 'Message'] as const;
export type Topic = (typeof TOPICS)[number];

const markSchema = z.object({
  topic: z.enum(TOPICS),
  good: z.boolean(),
  words: z.string(),
  source: z.string(),
  anchor: z.string().optional(),
});

const locationsSchema = z.array(z.string());

export const debriefSchema = z.object({
  seconds: z.number(),
  marks: z.array(markSchema),
  areas: z.object({ reached: locationsSchema, missed: locationsSchema, overAlerted: locationsSchema }),
  /** The trainee's message, or her reason for not sending. */
  words: z.string(),
  held: z.boolean(),
  /** The request that the trainee made, if that is what she did. */
  requestId: z.string().optional(),
  modelMessage: z.string(),
  lesson: z.string(),
});

export type Debrief = z.infer<typeof debriefSchema>;

/** The topics to work on. A drill is passed when there are none. */
export function weakTopics({ marks }: Debrief): Topic[] {
  return marks.filter(({ good }) => !good).map(({ topic }) => topic);
}
