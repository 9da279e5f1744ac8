import { z } from 'zod';
import { draftSchema } from './draft';

/** One click's way to end a warning. */
const fixSchema = z.object({
  label: z.string(),
  changes: draftSchema
    .pick({ event: true, locations: true, durationMinutes: true, message: true, spanishMessage: true, phone: true })
    .partial(),
});

export type Fix = z.infer<typeof fixSchema>;

export const findingSchema = z.object({
  /** Only an error stops the alert. */
  level: z.enum(['error', 'warning']),
  /** The draft key to change. */
  field: draftSchema.keyof(),
  /** What is wrong, and what to do. */
  message: z.string(),
  /** The plan section or CFR paragraph that says so. */
  source: z.string(),
  /** Where the rule stands on the plan's page, if it does. */
  anchor: z.string().optional(),
  fixes: z.array(fixSchema).optional(),
});

export type Finding = z.infer<typeof findingSchema>;

/** Names a warning by its rule, since its words can hold a time that moves between review and release. */
export function warningKey({ field, source }: Finding): string {
  return `${field}: ${source}`;
}
