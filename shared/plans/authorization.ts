import { z } from 'zod';
import type { Sender } from '@shared/alert/draft';
import { basisSchema, grantedCodesSchema, type Amendment } from './amendment';
import { countiesSchema } from './fields';
import type { Plan } from './plan';
import { findAuthority } from './standing';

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

type Place = Pick<Sender, 'plan' | 'authority' | 'county'>;

/**
 * A plan knows an agency by its kind and county, which a sheriff and a city's police have in common. With no state
 * plan, what stands there is one agency's written authority, and must not pass to the next. This finds that agency.
 */
export function holderOfPlace<Other extends Place>(
  plan: Plan,
  agency: Place,
  others: readonly Other[],
): Other | undefined {
  if (!plan.noStatePlan || findAuthority(plan, agency.authority)?.originator !== 'CIV') return undefined;
  return others.find((other) => (['plan', 'authority', 'county'] as const).every((key) => other[key] === agency[key]));
}
