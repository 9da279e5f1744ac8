import { z } from 'zod';

export const guessSchema = z.object({
  /** A piece of the message, fit to be a pronunciation's written form. */
  written: z.string(),
  /** How it is said now, then any other way that it may be meant. */
  readings: z.tuple([z.string()], z.string()),
});

export type Guess = z.infer<typeof guessSchema>;
