import { z } from 'zod';
import { EVENT_CODES } from '@shared/same/event-codes';
import { isValidStationId } from '@shared/same/header';
import { isValidPeriod } from '@shared/same/period';

/** The small values that a plan file is made of, each with its limit. */
export const idSchema = z
  .string()
  .regex(/^[a-z][a-z0-9-]{0,31}$/, 'Expected up to 32 lower-case letters, digits and dashes, such as "county-ema"');
export const nameSchema = z
  .string()
  .trim()
  .min(1, 'Must not be empty')
  .max(120)
  .refine((name) => !/\p{Cc}/u.test(name), 'Must be one line of plain text');
export const textSchema = z.string().trim().min(1, 'Must not be empty').max(1500);
export const sectionSchema = z
  .string()
  .trim()
  .min(1, 'Name the section of the plan that says so')
  .max(200)
  .describe('Where the plan says so, such as "IX.A".');

export const fipsSchema = z.string('Expected five digits in quotes, such as "01073"').regex(/^\d{5}$/);
export const countiesSchema = z.array(fipsSchema).min(1, 'Choose at least one county').max(300);
export const authorityIdsSchema = z.array(idSchema).min(1, 'Choose at least one authority').max(50);

/** Nobody originates a national code under a state plan, so none may be listed or granted. */
export const STATE_CODES: readonly string[] = EVENT_CODES.filter(({ kind }) => kind !== 'national').map(
  ({ code }) => code,
);

export const CODE_EXPECTED = 'Expected an FCC event code that a state may originate, in capitals, such as "CEM"';
export const codeSchema = z.enum(STATE_CODES, CODE_EXPECTED);

export const stationIdSchema = z
  .string()
  .refine(isValidStationId, 'Expected one to eight plain letters, digits or signs, without "+"');

export const periodSchema = z
  .int()
  .refine(isValidPeriod, 'Expected 15, 30, 45 or 60 minutes, or a longer whole number of half hours');

export const citedSchema = z.strictObject({ section: sectionSchema });
export const citedTextSchema = citedSchema.extend({ text: textSchema });
