import { z } from 'zod';
import { stateGeographySchema } from '@shared/geography/state';
import { authoritySchema } from './authority';
import {
  citedSchema,
  citedTextSchema,
  CODE_EXPECTED,
  codeSchema,
  countiesSchema,
  fipsSchema,
  idSchema,
  nameSchema,
  periodSchema,
  sectionSchema,
  textSchema,
} from './fields';
import { testsSchema } from './required-tests/schedule';

export const MAX_PLAN_FILE_BYTES = 512 * 1024;

/** Decoders store two minutes of voice (47 CFR 11.33(a)(3)(i)), so no plan can allow more. */
const LONGEST_VOICE_SECONDS = 120;

function isTimeZone(timeZone: string): boolean {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone !== '';
  } catch {
    return false;
  }
}

export const amendmentRecordSchema = z.strictObject({
  reference: nameSchema,
  date: z.iso.date('Expected a date such as 2027-01-12'),
  summary: textSchema,
});

const codeListSchema = z.array(codeSchema).max(60);

export const eventRuleSchema = z.strictObject({
  addedBy: sectionSchema.optional().describe('The amendment that put this code on the list.'),
  called: citedSchema
    .extend({ name: nameSchema })
    .optional()
    .describe('The plan’s own name for this alert. The composer shows it, and its ready wording begins with it.'),
  use: citedTextSchema.optional().describe('When the code is to be used. The composer shows it.'),
  criteria: citedSchema
    .extend({
      all: z
        .array(z.strictObject({ id: idSchema, text: textSchema }))
        .min(1)
        .max(16),
    })
    .optional()
    .describe('What the sender must attest.'),
  defaults: citedSchema
    .extend({ durationMinutes: periodSchema.optional(), statewide: z.boolean().optional() })
    .optional(),
  caution: citedTextSchema
    .extend({ field: z.enum(['event', 'locations']) })
    .optional()
    .describe('A limit that the studio cannot check, shown as a warning.'),
  neverTerminated: citedSchema.optional().describe('Set where no all-clear is sent over EAS.'),
});

/** "SP" is a State Primary, and "LP" a local primary that the plan does not rank. A station with two is listed twice. */
export const STATION_ROLES = [
  'SP-1',
  'SP-2',
  'LP-1',
  'LP-2',
  'LP-3',
  'LP',
  'State relay',
  'Weather radio',
  'Participating',
] as const;

export const stationSchema = z.strictObject({
  name: nameSchema.describe('The call sign, or the transmitter’s name where the plan gives none.'),
  role: z.enum(STATION_ROLES),
  frequency: nameSchema.optional(),
  place: nameSchema.optional(),
  area: nameSchema.optional().describe('It serves the counties of this area, if "areas" lists it.'),
  counties: countiesSchema.optional(),
  at: z
    .tuple([z.number().min(-90).max(90), z.number().min(-180).max(180)])
    .optional()
    .describe('The transmitter’s latitude and longitude.'),
  monitors: z.array(nameSchema).max(10).optional(),
  section: sectionSchema,
});

/** A plan as its file holds it. An unknown key is refused, since a misspelt rule would silently not apply. */
export const planFileSchema = z.strictObject({
  $schema: z.string().max(500).optional(),
  id: idSchema,
  name: nameSchema,
  citeAs: nameSchema.describe('How a finding names the plan, such as "Ohio plan".'),
  edition: nameSchema,
  state: z.string().regex(/^\d\d$/, 'Expected the two digits of the state’s FIPS code in quotes, such as "39"'),
  timeZone: z.string().max(64).refine(isTimeZone, 'Expected a time zone such as "America/Chicago"'),
  seat: fipsSchema.describe('The county whose sunset counts for an agency that has no county of its own.'),
  counties: countiesSchema.optional().describe('Where its local agencies are. Without this, the whole state.'),
  noStatePlan: z
    .boolean()
    .optional()
    .describe('True where these rules are not from a state’s plan. Each alert says so.'),
  laterPlan: textSchema.optional().describe('Says that a later plan exists.'),
  delivery: citedTextSchema.optional().describe('How alerts reach stations under the plan.'),
  codes: citedSchema.extend({
    listed: codeListSchema.optional().describe('The only codes in use. Without this, the FCC’s, with a warning.'),
    relay: citedSchema
      .extend({ mandatory: codeListSchema.default([]), recommended: codeListSchema.default([]) })
      .optional()
      .describe('What stations are to carry. Any other code is optional.'),
  }),
  events: z
    .record(z.string().regex(/^[A-Z]{3}$/), eventRuleSchema, {
      error: (issue) => (issue.code === 'invalid_key' ? CODE_EXPECTED : undefined),
    })
    .default({}),
  authorities: z.array(authoritySchema).min(1, 'A plan needs at least one authority').max(50),
  voice: citedSchema.extend({
    maxSeconds: z.int().min(10).max(LONGEST_VOICE_SECONDS),
    under: z.boolean().optional().describe('True where the limit itself is already too long.'),
    opening: textSchema.optional(),
    closing: textSchema.optional(),
  }),
  requests: citedSchema
    .extend({ facts: z.array(nameSchema).max(20), codeword: z.boolean() })
    .optional()
    .describe('What a request to another agency must carry.'),
  tests: testsSchema.default({ scripts: [] }),
  areas: z
    .array(citedSchema.extend({ name: nameSchema, counties: countiesSchema }))
    .max(100)
    .default([]),
  stations: z.array(stationSchema).max(1000).default([]),
  notes: z
    .array(
      citedTextSchema.extend({
        kind: z.enum(['rule', 'missing', 'reading', 'misprint']),
        aboutStations: z.boolean().optional().describe('True to show it beside the stations that will relay an alert.'),
      }),
    )
    .max(100)
    .default([])
    .describe('Rules that no check can enforce, what the copy lacks, interpretations and corrected misprints.'),
  amendments: z.array(amendmentRecordSchema).max(500).default([]),
});

/** A plan in force: its file, the version that alerts record, and its state's counties. */
export const planSchema = planFileSchema.extend({ version: z.string(), geography: stateGeographySchema });

export type PlanFile = z.infer<typeof planFileSchema>;
export type Plan = z.infer<typeof planSchema>;
export type Station = z.infer<typeof stationSchema>;

/** The plan as a file that can be edited and imported again. */
export function fileOf(plan: Plan): PlanFile {
  const { version, geography, ...file } = plan;
  return file;
}
