import { z } from 'zod';
import { channelSchema } from '@shared/alert/channel';
import { verdictSchema } from '@shared/alert/ipaws-outcome';

/** The wording that FEMA prescribes, as known second-hand. */
export const PROFICIENCY_TEXT =
  'TEST TEST TEST. This is a Proficiency Demonstration Test Message. No action is required.';

export const proficiencyChannelSchema = channelSchema.extract(['phones', 'eas']);
export type ProficiencyChannel = z.infer<typeof proficiencyChannelSchema>;

export const proficiencySchema = z.object({
  /** When the lab last accepted one. */
  acceptedAt: z.iso.datetime().optional(),
  latest: verdictSchema.extend({ at: z.iso.datetime() }).optional(),
});

/** FEMA counts by the calendar month. */
export function isDoneThisMonth(acceptedAt: string | undefined, now: Date, timeZone: string | undefined): boolean {
  const month = new Intl.DateTimeFormat('en-US', { year: 'numeric', month: 'numeric', timeZone });
  return acceptedAt !== undefined && month.format(new Date(acceptedAt)) === month.format(now);
}
