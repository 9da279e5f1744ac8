import { z } from 'zod';
import { channelSchema } from '@shared/alert/channel';
import { permissionsSchema } from '@shared/alert/permissions';

/** Whom an agency can alert. */
export const reachSchema = z.object({
  /** Those that it has turned on. Stations are always among them. */
  channels: z.array(channelSchema),
  /** Its live IPAWS account. Without one, what is for phones or weather radio is handed over. */
  account: z
    .object({
      cog: z.int(),
      name: z.string(),
      permissions: permissionsSchema,
      /** The channels that go by IPAWS. */
      posts: z.array(channelSchema),
      /** Why nothing can be posted now. */
      fault: z.string().optional(),
    })
    .optional(),
});

export type Reach = z.infer<typeof reachSchema>;

export const channelChoiceSchema = z.object({
  phones: z.boolean(),
  weatherRadio: z.boolean(),
  /** Whether what is for stations goes by IPAWS as well, where the account permits it. */
  stationsByIpaws: z.boolean(),
});

export type ChannelChoice = z.infer<typeof channelChoiceSchema>;
