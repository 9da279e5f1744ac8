import { z } from 'zod';
import { draftSchema } from '@shared/alert/draft';

export const TOPICS = [
  'Time',
  'Route',
  'Channels',
  'Event',
  'Counties',
  'Shape',
  'Period',
  'Message',
  'Phone text',
] as const;
export type Topic = (typeof TOPICS)[number];

const markSchema = z.object({
  topic: z.enum(TOPICS),
  good: z.boolean(),
  words: z.string(),
  source: z.string(),
  anchor: z.string().optional(),
});

const locationsSchema = z.array(z.string());

const forPhonesSchema = draftSchema.pick({ event: true, phone: true, shapes: true }).strip();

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
  /** In a drill with phones: what the trainee gave them, and what the scenario would have. */
  phones: z.object({ given: forPhonesSchema, model: forPhonesSchema }).optional(),
  lesson: z.string(),
});

export type Judgement = [good: boolean, words: string];

export type Debrief = z.infer<typeof debriefSchema>;

/** The topics to work on. A drill is passed when there are none. */
export function weakTopics({ marks }: Debrief): Topic[] {
  return marks.filter(({ good }) => !good).map(({ topic }) => topic);
}
