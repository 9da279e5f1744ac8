import { z } from 'zod';
import { permissionsSchema } from '@shared/alert/permissions';

export const CERTIFICATE_NOTICE_DAYS = 30;

export function expiresSoon(expiresAt: string, now: Date): boolean {
  return Date.parse(expiresAt) - now.getTime() <= CERTIFICATE_NOTICE_DAYS * 86_400_000;
}

/** Nothing but the proficiency message is ever posted with a lab account, and that never with a live one. */
export const accountUseSchema = z.enum(['live', 'lab']);
export type AccountUse = z.infer<typeof accountUseSchema>;

const ADDRESS_ERROR = 'Enter the https address that FEMA gave your agency.';
const COG_ERROR = 'Enter the COG number, in digits.';

/** What an administrator types. */
export const accountFieldsSchema = z.object({
  address: z
    .url({ protocol: /^https$/, error: ADDRESS_ERROR, abort: true })
    .max(300, 'Keep the address to 300 characters.')
    .refine((address) => new URL(address).username + new URL(address).password === '', 'Leave out the sign-in.')
    // FEMA's papers give the address of the WSDL, which is the service's own with this ending.
    .overwrite((address) => new URL(address.replace(/\?wsdl$/i, '')).href),
  cog: z.int(COG_ERROR).min(1, COG_ERROR).max(2_147_483_647, COG_ERROR),
  name: z.string().trim().min(1, 'Enter the COG’s name.').max(100, 'Keep the name to 100 characters.'),
});

export const contactSchema = z.object({
  /** When IPAWS last answered this account properly. */
  goodAt: z.iso.datetime().optional(),
  /** Set while the latest try is one that failed. */
  failure: z.object({ at: z.iso.datetime(), reason: z.string() }).optional(),
});

export const grantedSchema = z.object({ from: z.enum(['profile', 'hand']), permissions: permissionsSchema });

/** All that a page is ever told of an account. */
export const accountSummarySchema = accountFieldsSchema.extend({
  certificate: z.object({ subject: z.string(), fingerprint: z.string(), expiresAt: z.iso.datetime() }),
  /** The name of the one authority that is trusted for the address, if one was given. */
  authority: z.string().optional(),
  granted: grantedSchema.optional(),
  contact: contactSchema,
  fault: z.string().optional(),
});

export type AccountSummary = z.infer<typeof accountSummarySchema>;
