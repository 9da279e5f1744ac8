import { z } from 'zod';
import { attentionSchema } from '@shared/same/attention';
import {
  authorityIdsSchema,
  citedSchema,
  CODE_EXPECTED,
  countiesSchema,
  fipsSchema,
  idSchema,
  STATE_CODES,
  nameSchema,
  sectionSchema,
  stationIdSchema,
  textSchema,
} from './fields';
import { windowSchema } from './required-tests/schedule';

export const EVENT_GROUPS: readonly string[] = ['civil', 'weather', 'test', 'warnings', 'watches'];

const eventsSchema = z
  .array(z.enum([...EVENT_GROUPS, ...STATE_CODES], `${CODE_EXPECTED}, or a group: ${EVENT_GROUPS.join(', ')}`))
  .min(1, 'Choose at least one code')
  .max(60)
  .describe(
    'Event codes, or the groups "civil", "weather", "test", "warnings" and "watches". A group means its listed codes.',
  );

const grantBase = citedSchema.extend({
  events: eventsSchema,
  except: eventsSchema.optional(),
  counties: countiesSchema.optional().describe('Holds only for the agencies of these counties.'),
  warning: textSchema.optional().describe('Shown whenever the grant is used, as for a backup authority.'),
  reading: z.boolean().optional().describe('True where the plan is silent or unclear, and this is an interpretation.'),
});

const grantSchema = z.discriminatedUnion('may', [
  grantBase.extend({
    may: z.literal('send'),
    ownCountyOnly: z.boolean().optional().describe('Holds only for an alert that stays in the agency’s own county.'),
    ownAreaOnly: z.boolean().optional().describe('Holds only within the "areas" that have the agency’s county.'),
    within: countiesSchema.optional().describe('Holds only for an alert that stays in these counties.'),
  }),
  grantBase.extend({
    may: z.literal('send-if-directed'),
    by: authorityIdsSchema,
    withinTheirReach: z.boolean().optional().describe('Holds only as far as the directing agency may itself alert.'),
  }),
  grantBase.extend({ may: z.literal('request'), via: authorityIdsSchema }),
  grantBase.extend({ may: z.literal('not-send') }),
]);

export const authoritySchema = z.strictObject({
  id: idSchema,
  name: nameSchema,
  originator: z.enum(['CIV', 'EAS', 'WXR']),
  section: sectionSchema.describe('Cited when a code is refused.'),
  local: z.boolean().optional().describe('True where each county has an agency of this kind.'),
  officials: citedSchema
    .extend({ titles: z.array(nameSchema).min(1).max(20) })
    .optional()
    .describe('The offices whose holders may act for the agency.'),
  grants: z
    .array(grantSchema)
    .max(300)
    .describe('The first grant that settles whether the agency sends a code wins. Failing that, its requests apply.'),
  refusal: textSchema.optional().describe('What to do instead, added when a code is refused.'),
  reach: citedSchema
    .extend({ counties: countiesSchema, warnOutsideOwnCounty: z.boolean().optional() })
    .optional()
    .describe('The only counties it may alert. Without this, the whole state.'),
  listeningArea: citedSchema
    .extend({ beyond: z.enum(['warn', 'refuse']) })
    .optional()
    .describe('Holds a station to the counties that "stations" gives for its call sign.'),
  byIpaws: citedSchema
    .extend({ events: eventsSchema.optional(), ownCountyOnly: z.boolean().optional() })
    .optional()
    .describe('Narrows what it sends to stations by IPAWS. Anything more takes its other routes alone.'),
  stationIds: citedSchema
    .extend({
      fixed: z
        .array(
          z.strictObject({ id: stationIdSchema, county: fipsSchema.optional(), section: sectionSchema.optional() }),
        )
        .max(300)
        .default([]),
      endsWith: stationIdSchema.optional(),
    })
    .optional(),
  testArea: citedSchema
    .extend({ covers: z.enum(['state', 'counties']) })
    .optional()
    .describe('Whether its tests use the statewide code or name counties.'),
  weeklyTest: citedSchema
    .extend({
      window: windowSchema.optional(),
      attentionSeconds: attentionSchema.shape.seconds
        .optional()
        .describe('Set where its weekly test has a tone and a spoken script.'),
    })
    .optional(),
  records: citedSchema
    .extend({ facts: z.array(nameSchema).min(1).max(20) })
    .optional()
    .describe('What it must write down when it sends for another agency.'),
});

export type Authority = z.infer<typeof authoritySchema>;
export type Grant = z.infer<typeof grantSchema>;
