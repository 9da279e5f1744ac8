import { z } from 'zod';
import { basisSchema, type Amendment, type Change } from '@shared/plans/amendment';
import type { Edit } from '@shared/plans/edit';
import { isValidStationId } from '@shared/same/header';

type Kind = Exclude<Change, Edit>['kind'];

export const KINDS = {
  'add-code': 'Add an event code',
  grant: 'Grant an authority',
  withdraw: 'Withdraw an authority',
  'station-id': 'Change a station id',
} satisfies Record<Kind, string>;

/** Every kind's fields side by side, so that nothing typed is lost when the kind changes. */
const fieldsSchema = z.object({
  kind: z.enum(Object.keys(KINDS) as Kind[]),
  ...basisSchema.shape,
  event: z.string(),
  events: z.array(z.string()),
  authority: z.string(),
  county: z.string(),
  ownCountyOnly: z.boolean(),
  stationId: z.string().trim().toUpperCase(),
  replaces: z.string(),
});

export type AmendmentFields = z.infer<typeof fieldsSchema>;

export const amendmentFormSchema = fieldsSchema.superRefine(({ kind, ...fields }, context) => {
  const faults = {
    event: kind === 'add-code' && !fields.event && 'Choose a code.',
    authority: kind !== 'add-code' && !fields.authority && 'Choose an authority.',
    events: (kind === 'grant' || kind === 'withdraw') && fields.events.length === 0 && 'Choose at least one code.',
    stationId:
      kind === 'station-id' && !isValidStationId(fields.stationId) && 'Enter 1 to 8 plain characters, without "+".',
  };
  for (const [key, message] of Object.entries(faults)) {
    if (message) context.addIssue({ code: 'custom', path: [key], message });
  }
});

/** `local` is whether the chosen authority is a county's. Otherwise its county fields are hidden, and count for nothing. */
export function toAmendment(fields: AmendmentFields, local: boolean): Amendment {
  const { kind, reference, date, event, events, authority, stationId } = fields;
  const holder = { authority, county: (local && fields.county) || undefined };
  const ownCountyOnly = (local && fields.ownCountyOnly) || undefined;
  const changes: Record<Kind, Change[]> = {
    'add-code': [
      { kind: 'add-code', event },
      ...(authority ? [{ kind: 'grant' as const, ...holder, events: [event], ownCountyOnly }] : []),
    ],
    grant: [{ kind: 'grant', ...holder, events, ownCountyOnly }],
    withdraw: [{ kind: 'withdraw', ...holder, events }],
    'station-id': [{ kind: 'station-id', ...holder, stationId, replaces: fields.replaces || undefined }],
  };
  return { reference, date, changes: changes[kind] };
}
