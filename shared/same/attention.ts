import { z } from 'zod';

/** The two-tone signal of 47 CFR 11.32(a)(9), or the Weather Service's single tone. */
export const attentionSchema = z.object({
  tone: z.enum(['two-tone', 'weather']),
  seconds: z.number().min(8).max(25),
});

export type Attention = z.infer<typeof attentionSchema>;
