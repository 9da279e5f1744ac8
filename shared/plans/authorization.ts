import { z } from 'zod';
import type { Sender } from '@shared/alert/draft';
import { basisSchema, grantedCodesSchema, type Amendment } from './amendment';
import { countiesSchema } from './fields';

/** What an agency with no state plan enters for itself: what it may send, where, and on whose written authority. */
export const authorizationSchema = basisSchema.extend({
  events: grantedCodesSchema,
  /** Without this, the whole state. */
  counties: countiesSchema.optional(),
});

export type Authorization = z.infer<typeof authorizationSchema>;

/** `county` is the agency's own, where it is a local one. */
export function asAmendment(
  { events, counties, ...basis }: Authorization,
  { authority, county }: Pick<Sender, 'authority' | 'county'>,
): Amendment {
  const limit = county !== undefined && counties?.join() === county ? { ownCountyOnly: true } : { within: counties };
  return { ...basis, changes: [{ kind: 'grant', authority, county, events, ...limit }] };
}
