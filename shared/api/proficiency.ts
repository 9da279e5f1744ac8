import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { verdictSchema } from '@shared/alert/ipaws-outcome';
import { proficiencyChannelSchema, proficiencySchema } from '@shared/ipaws/proficiency';
import { operation } from './operation';

const PROFICIENCY = { path: '/api/ipaws/proficiency', topic: 'settings' } as const;

export const getProficiency = operation({
  ...PROFICIENCY,
  method: 'GET',
  summary: "The agency's lab account, and how its monthly proficiency message stands",
  access: ROLES,
  response: proficiencySchema.extend({
    lab: z
      .object({ cog: z.int(), channels: z.array(proficiencyChannelSchema), fault: z.string().optional() })
      .optional(),
  }),
});

export const sendProficiency = operation({
  ...PROFICIENCY,
  method: 'POST',
  summary: "Post FEMA's monthly proficiency message with the lab account. It takes no words and no area",
  access: ['originator'],
  body: z.object({ channel: proficiencyChannelSchema }),
  response: verdictSchema,
  maxPerMinute: 6,
});
