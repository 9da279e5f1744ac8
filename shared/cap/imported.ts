import { z } from 'zod';
import { channelSchema } from '@shared/alert/channel';
import { phoneWordsSchema } from '@shared/alert/draft';
import { shapeSchema } from '@shared/geography/shape';

export const signatureSchema = z.discriminatedUnion('state', [
  z.object({ state: z.literal('none') }),
  z.object({ state: z.literal('broken'), reason: z.string() }),
  /** It matches the key that came with it, which says nothing of whether the signer is to be trusted. */
  z.object({ state: z.literal('intact'), signer: z.string().optional() }),
]);

export type Signature = z.infer<typeof signatureSchema>;

export const importedAlertSchema = z.object({
  fields: z.object({
    event: z.string(),
    locations: z.array(z.string()),
    durationMinutes: z.number().optional(),
    message: z.string().optional(),
    spanishMessage: z.string().optional(),
    shapes: z.array(shapeSchema),
    /** Missing for an alert that was for stations alone, or for nobody. */
    channels: z.array(channelSchema).optional(),
    phone: phoneWordsSchema.optional(),
  }),
  /** What a person must know before sending it on. */
  cautions: z.array(z.string()),
  /** Each element of the file that the draft does not hold. */
  leftOut: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type ImportedAlert = z.infer<typeof importedAlertSchema>;
