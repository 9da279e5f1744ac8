import { z } from 'zod';

/**
 * Whose transmission it was.
 * - `own`: the agency's alert, as the studio sent it.
 * - `relay`: the agency's alert, under the id of a station that passed it on.
 * - `monitor`: a preview or a Practice alert, which the return input picked up from a monitor output.
 * - `unsent`: it bears the agency's station id, and the studio did not send it. With `alertId`, it is a replay of that alert.
 */
const originSchema = z.enum(['own', 'relay', 'monitor', 'other', 'unsent']);

/** One station's transmission of an alert, however many bursts it had and however many inputs heard it. */
export const transmissionSchema = z.object({
  id: z.uuid(),
  header: z.string(),
  heardAt: z.iso.datetime(),
  expiresAt: z.iso.datetime(),
  origin: originSchema,
  /** The live alert that it is, where any agency of this studio sent it. */
  alertId: z.uuid().nullable(),
  /** The best that any input heard. */
  cleanBursts: z.int(),
  ended: z.boolean(),
});

/** An alert as it was first heard, and its later transmissions by other stations. */
export const heardAlertSchema = transmissionSchema.extend({ relays: z.array(transmissionSchema) });

export type Origin = z.infer<typeof originSchema>;
export type Transmission = z.infer<typeof transmissionSchema>;
export type HeardAlert = z.infer<typeof heardAlertSchema>;
