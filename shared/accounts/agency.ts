import { z } from 'zod';
import type { Sender } from '@shared/alert/draft';
import { isValidStationId } from '@shared/same/header';

export const nameSchema = z.string().trim().min(1, 'Enter a name.').max(100, 'Keep the name to 100 characters.');

export const stationIdSchema = z
  .string()
  .trim()
  .toUpperCase()
  .refine(isValidStationId, 'A station id is 1 to 8 plain letters, digits or signs, without "+".');

/** An agency's place under a plan. Its plan, authority and county never change. */
export const newAgencySchema = z.object({
  name: nameSchema,
  plan: z.string().min(1, 'Choose a plan.').max(64),
  authority: z.string().min(1, 'Choose the kind of agency.').max(64),
  county: z.string().max(5).optional(),
  /** Used where the plan fixes none, or to choose among several that it does. */
  stationId: stationIdSchema.optional(),
});

export const agencySchema = newAgencySchema.extend({
  id: z.string(),
  /** True for the agency that set this installation up. */
  host: z.boolean(),
  requireTotp: z.boolean(),
});

export type NewAgency = z.infer<typeof newAgencySchema>;
export type Agency = z.infer<typeof agencySchema>;

export function senderOf({ plan, authority, county, stationId }: Sender): Sender {
  return { plan, authority, county, stationId };
}
