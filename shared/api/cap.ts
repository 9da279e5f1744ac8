import { z } from 'zod';
import { LOG_ROLES, ROLES } from '@shared/accounts/roles';
import { importedAlertSchema, signatureSchema } from '@shared/cap/imported';
import { FEED_PATH, MAX_CAP_FILE_BYTES } from '@shared/cap/profile';
import { bytesSchema, doneSchema, idParamsSchema, operation } from './operation';

export const MAX_KEY_FILE_BYTES = 64 * 1024;

/** Behind a proxy every station has one address: 500 of them, polling every 15 s, fetch each path 2,000 times a minute. */
const STATION = { method: 'GET', access: 'public', response: 'file', maxPerMinute: 20_000 } as const;

export const getFeedUpdate = operation({
  ...STATION,
  path: `${FEED_PATH}/update`,
  summary: 'Atom with no entries, whose time shows a change',
});
export const getFeed = operation({ ...STATION, path: `${FEED_PATH}/feed`, summary: 'Atom: the live alerts in force' });
export const getFeedAlert = operation({
  ...STATION,
  path: `${FEED_PATH}/eas/:id`,
  summary: 'An alert on the feed, as signed CAP',
  params: idParamsSchema,
});
export const getFeedAudio = operation({
  ...STATION,
  path: `${FEED_PATH}/audio/:id.mp3`,
  summary: 'The voice of an alert on the feed. With -es after the id, its Spanish',
  params: idParamsSchema,
});

const ADDRESS_ERROR = 'Give the address that stations reach, such as https://eas.example.gov';

export const feedSettingSchema = z.object({
  on: z.boolean(),
  /** Links in the feed and in signed alerts start with this. */
  address: z
    .url({ protocol: /^https?$/, error: ADDRESS_ERROR, abort: true })
    .max(200)
    .refine((address) => new URL(address).href === `${new URL(address).origin}/`, `${ADDRESS_ERROR}, with no path`)
    .overwrite((address) => new URL(address).origin),
});

export type FeedSetting = z.infer<typeof feedSettingSchema>;

const certificateSchema = z.object({ subject: z.string(), fingerprint: z.string(), expiresAt: z.iso.datetime() });
export type Certificate = z.infer<typeof certificateSchema>;

export const getCapSettings = operation({
  method: 'GET',
  path: '/api/cap/settings',
  summary: "Whether the feed is on, and whether the caller's agency sends by it alone",
  access: ROLES,
  topic: 'settings',
  response: z.object({ feed: feedSettingSchema.optional(), feedOnly: z.boolean() }),
});

export const setFeed = operation({
  method: 'PUT',
  path: '/api/cap/feed',
  summary: "Turn this installation's feed on or off",
  access: ['host-administrator'],
  topic: 'settings',
  body: feedSettingSchema,
  response: doneSchema,
});

export const setFeedOnly = operation({
  method: 'PUT',
  path: '/api/cap/feed-only',
  summary: "Have the caller's agency send by the feed alone, or through its encoder too",
  access: ['administrator'],
  topic: 'settings',
  body: z.object({ feedOnly: z.boolean() }),
  response: doneSchema,
});

export const getSigningKey = operation({
  method: 'GET',
  path: '/api/cap/key',
  summary: "Describe the certificate of the agency's signing key",
  access: ROLES,
  topic: 'settings',
  response: certificateSchema,
});

export const importSigningKey = operation({
  method: 'PUT',
  path: '/api/cap/key',
  summary: "Replace the agency's signing key with an RSA key and its certificate, as PEM",
  access: ['administrator'],
  topic: 'settings',
  body: z.object({ pem: z.string().max(2 * MAX_KEY_FILE_BYTES), passphrase: z.string().max(256).default('') }),
  response: certificateSchema,
  maxPerMinute: 20,
});

export const downloadCertificate = operation({
  method: 'GET',
  path: '/api/cap/certificate',
  summary: "The agency's certificate as PEM, for stations to trust",
  access: ROLES,
  response: 'file',
});

export const downloadCap = operation({
  method: 'GET',
  path: '/api/alerts/:id/cap/:part',
  summary:
    "One of the agency's live alerts as signed CAP. Its parts run from 1: one for each header, and any for phones alone",
  access: LOG_ROLES,
  params: idParamsSchema.extend({ part: z.coerce.number<number>().int().min(1) }),
  response: 'file',
  maxPerMinute: 120,
});

export const importCapFile = operation({
  method: 'POST',
  path: '/api/cap/import',
  summary: 'Read a CAP 1.2 or 1.1 file as the fields of a draft. Nothing is stored, and no link in it is followed',
  access: ROLES,
  body: bytesSchema,
  response: importedAlertSchema.extend({ signature: signatureSchema }),
  maxBodyBytes: MAX_CAP_FILE_BYTES,
  maxPerMinute: 30,
});
