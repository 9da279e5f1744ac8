import { z } from 'zod';
import { modeSchema } from '@shared/alert/draft';
import type { Topic } from './topic';

/** Everything that can be logged, with the topic that pages fetch again when it is. */
export const LOG_KINDS = {
  'alert-released': { label: 'Released', topic: 'alerts' },
  'alert-outcome': { label: 'Outcome', topic: 'alerts' },
  'alert-refused': { label: 'Release refused', topic: 'log' },
  'left-to-expire': { label: 'Left to expire', topic: 'alerts' },
  'alert-heard': { label: 'Heard', topic: 'heard' },
  'relay-heard': { label: 'Relay heard', topic: 'heard' },
  'heard-alarm-seen': { label: 'Alarm seen', topic: 'heard' },
  'fcc-reported': { label: 'Reported to the FCC', topic: 'log' },
  'request-made': { label: 'Request made', topic: 'requests' },
  'request-changed': { label: 'Request handled', topic: 'requests' },
  'request-refused': { label: 'Request refused', topic: 'log' },
  'approval-asked': { label: 'Approval asked', topic: 'approvals' },
  'approval-changed': { label: 'Approval', topic: 'approvals' },
  'signed-in': { label: 'Signed in', topic: 'log' },
  'sign-in-failed': { label: 'Sign-in failed', topic: 'log' },
  'signed-out': { label: 'Signed out', topic: 'session' },
  'mode-chosen': { label: 'Mode chosen', topic: 'session' },
  'account-changed': { label: 'Account changed', topic: 'session' },
  'agency-changed': { label: 'Agency changed', topic: 'session' },
  'setting-changed': { label: 'Setting changed', topic: 'settings' },
  'plan-changed': { label: 'Plan changed', topic: 'plans' },
  'sound-tested': { label: 'Sound tested', topic: 'log' },
  'ipaws-tested': { label: 'IPAWS tested', topic: 'settings' },
  'training-changed': { label: 'Training', topic: 'training' },
} as const satisfies Record<string, { label: string; topic: Topic }>;

export type LogKind = keyof typeof LOG_KINDS;
export const logKindSchema = z.enum(Object.keys(LOG_KINDS) as LogKind[]);

export const logEntrySchema = z.object({
  seq: z.int(),
  at: z.iso.datetime(),
  kind: logKindSchema,
  /** Entries about accounts and settings are part of the live log. */
  mode: modeSchema,
  person: z.string(),
  /** The alert, request or account that the entry is about. */
  subjectId: z.string(),
  summary: z.string(),
  details: z.record(z.string(), z.unknown()),
  hash: z.string(),
});

export const logHeadSchema = z.object({ seq: z.int(), hash: z.string() });
export type LogHead = z.infer<typeof logHeadSchema>;
