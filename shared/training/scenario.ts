import { z } from 'zod';
import { nameSchema } from '@shared/accounts/agency';
import { draftSchema, MAX_MESSAGE_CHARACTERS } from '@shared/alert/draft';

export const MAX_SCENARIOS = 200;
const MAX_KEY_FACTS = 12;

function prose(maxCharacters: number): z.ZodString {
  return z.string().trim().max(maxCharacters, `Keep this to ${maxCharacters} characters.`);
}

export const actSchema = z.enum(['send', 'request', 'correct', 'hold']);
export type Act = z.infer<typeof actSchema>;

export const ACT_NAMES: Record<Act, string> = {
  send: 'Send it',
  request: 'Ask another agency to send it',
  correct: 'Correct a false alert',
  hold: 'Do not send',
};

const senderSchema = draftSchema.pick({ plan: true, authority: true, county: true, stationId: true });

/** What a trainee may know before the debrief. Parsing a scenario with this drops its answer. */
export const briefSchema = z.object({
  title: nameSchema,
  briefing: prose(1500).min(1, 'Write the briefing.'),
  sender: senderSchema,
  targetSeconds: z
    .int('Give a whole number of seconds.')
    .min(10, 'Allow at least 10 seconds.')
    .max(1800, 'Allow at most 1800 seconds.'),
});

const phonesSchema = z.strictObject({
  /** False where stations should be left out. */
  stations: z.boolean(),
  short: prose(MAX_MESSAGE_CHARACTERS),
  long: prose(MAX_MESSAGE_CHARACTERS).default(''),
  /** Where phones must be alerted. With none, every phone in the counties must be. */
  shapes: draftSchema.shape.shapes.unwrap().default([]),
});

const answerSchema = z.strictObject({
  act: actSchema,
  /** Where the act is to hold, the code that is asked for. For a correction, that of the false alert. */
  event: draftSchema.shape.event,
  /** Other codes that would be as right. */
  alsoFits: z.array(draftSchema.shape.event).max(10).default([]),
  locations: draftSchema.shape.locations.default([]),
  shortestMinutes: z.int().default(15),
  longestMinutes: z.int().default(360),
  /** A model message. Empty for a required test, which has its script. */
  message: prose(MAX_MESSAGE_CHARACTERS).default(''),
  /** Words that the message must hold. "Route 50 / US 50" accepts either. */
  keyFacts: z.array(prose(200)).max(MAX_KEY_FACTS, `Keep to ${MAX_KEY_FACTS} facts.`).default([]),
  /** Set where phones must be alerted. The trainee is then offered every channel. */
  phones: phonesSchema.optional(),
  lesson: prose(1000).min(1, 'Say what the drill teaches.'),
});

export const scenarioSchema = z.strictObject({
  ...briefSchema.shape,
  /** Words that the trainee is handed. For a correction, those of the false alert. */
  givenMessage: prose(MAX_MESSAGE_CHARACTERS).default(''),
  answer: answerSchema,
});

export type Scenario = z.infer<typeof scenarioSchema>;
