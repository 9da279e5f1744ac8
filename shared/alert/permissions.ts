import { z } from 'zod';
import type { StateGeography } from '@shared/geography/state';
import { outside } from './area';
import { channelSchema, type Channel } from './channel';
import type { Draft } from './draft';

const codesSchema = z.union([z.literal('all'), z.array(z.string().max(6)).max(4000)]);

/** What an IPAWS account may send, by channel: event codes, and SAME location codes. A missing channel is forbidden. */
export const permissionsSchema = z.partialRecord(
  channelSchema,
  z.object({ events: codesSchema, locations: codesSchema }),
);

export type Permissions = z.infer<typeof permissionsSchema>;

const WHOLE_COUNTRY = '000000';

type Forbidden = { kind: 'channel' } | { kind: 'event' } | { kind: 'locations'; locations: string[] };

/** What of a draft the account may not send on one channel. */
export function forbiddenOn(
  permissions: Permissions,
  channel: Channel,
  geography: StateGeography,
  draft: Pick<Draft, 'event' | 'locations'>,
): Forbidden[] {
  const permitted = permissions[channel];
  if (!permitted) return [{ kind: 'channel' }];
  const { events, locations } = permitted;
  const anywhere = locations === 'all' || locations.includes(WHOLE_COUNTRY);
  const beyond = anywhere ? [] : outside(geography, draft.locations, locations);
  return [
    ...(events === 'all' || events.includes(draft.event) ? [] : [{ kind: 'event' as const }]),
    ...(beyond.length > 0 ? [{ kind: 'locations' as const, locations: beyond }] : []),
  ];
}
