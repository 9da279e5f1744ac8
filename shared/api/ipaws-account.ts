import { z } from 'zod';
import { channelSchema } from '@shared/alert/channel';
import { accountFieldsSchema, accountSummarySchema, accountUseSchema } from '@shared/ipaws/account';
import { channelChoiceSchema } from '@shared/ipaws/reach';
import { MAX_KEY_FILE_BYTES } from './cap';
import { doneSchema, operation } from './operation';

/** A key, its certificate, and those of the authorities above it. */
export const MAX_KEY_FILES = 4;

const ADMINISTRATION = { access: ['administrator'], topic: 'settings' } as const;
const ACCOUNT = { ...ADMINISTRATION, path: '/api/ipaws/accounts/:use', params: z.object({ use: accountUseSchema }) };

export const getIpawsSettings = operation({
  ...ADMINISTRATION,
  method: 'GET',
  path: '/api/ipaws/settings',
  summary: "The agency's channels and IPAWS accounts. No key is ever given out",
  response: z.object({
    channels: channelChoiceSchema,
    live: accountSummarySchema.optional(),
    lab: accountSummarySchema.optional(),
  }),
});

const password = z.string().max(256).default('');
const keyFile = z.base64().max(4 * Math.ceil(MAX_KEY_FILE_BYTES / 3), 'A key file is at most 64 KB.');

const accountChangeSchema = accountFieldsSchema.extend({
  /** Left out, the account keeps the key that it has. */
  key: z.object({ files: z.array(keyFile).min(1).max(MAX_KEY_FILES), password, keyPassword: password }).optional(),
  /** As PEM. Null goes back to the public authorities, and left out, nothing changes. */
  authority: z.string().max(MAX_KEY_FILE_BYTES).nullish(),
});

export type AccountChange = z.output<typeof accountChangeSchema>;

export const setAccount = operation({
  ...ACCOUNT,
  method: 'PUT',
  summary: 'Enter or change the live or the lab account, with its key as JKS, PKCS#12 or PEM',
  body: accountChangeSchema,
  response: doneSchema,
  maxBodyBytes: 8 * MAX_KEY_FILE_BYTES,
  maxPerMinute: 20,
});

export const removeAccount = operation({
  ...ACCOUNT,
  method: 'DELETE',
  summary: 'Remove an account and its key',
  response: doneSchema,
});

export const testAccount = operation({
  ...ACCOUNT,
  method: 'POST',
  path: '/api/ipaws/accounts/:use/test',
  summary: 'Ask IPAWS to acknowledge the account, and what it may send. Nothing is posted',
  /** With `overHand`, an answer that is understood replaces permissions that were entered by hand. */
  body: z.object({ overHand: z.boolean().default(false) }),
  response: z.object({ failure: z.string().optional(), notice: z.string().optional(), answer: z.string().optional() }),
  maxPerMinute: 20,
});

function codes(shape: RegExp, error: string): z.ZodType<'all' | string[], 'all' | string[]> {
  return z.union([z.literal('all'), z.array(z.string().regex(shape, error)).min(1).max(4000)], error);
}

export const setPermissions = operation({
  ...ADMINISTRATION,
  method: 'PUT',
  path: '/api/ipaws/permissions',
  summary: 'Enter by hand what the live account may send',
  body: z.partialRecord(
    channelSchema,
    z.object({
      events: codes(/^[A-Z]{3}$/, 'Give event codes of three capitals, such as CEM.'),
      locations: codes(/^\d{6}$/, 'Give SAME location codes of six digits, such as 039009.'),
    }),
  ),
  response: doneSchema,
});
