import { z } from 'zod';
import { ROLES } from '@shared/accounts/roles';
import { accountSchema } from '@shared/alert/account';
import { alertSchema } from '@shared/alert/alert';
import { draftSchema, followUpKindSchema, modeSchema } from '@shared/alert/draft';
import { alertEventSchema } from '@shared/alert/life-cycle';
import { aloneReasonSchema } from '@shared/approvals/approval';
import { followUpLinkSchema } from '@shared/follow-up/links';
import { doneSchema, idParamsSchema, operation } from './operation';
import { askingSchema } from './requests';

const releaseOrderSchema = z.object({
  /** The same key gets the same alert back, so nothing is released twice. */
  idempotencyKey: z.uuid(),
  draft: draftSchema,
  voiceId: z.string().max(64).optional(),
  /** The `warningKey` of each warning that the person saw. */
  acceptedWarnings: z.array(z.string().max(300)).max(100).default([]),
  /** Where a second person is needed: her approval, or else the reason for sending without one. */
  approvalId: z.uuid().optional(),
  aloneReason: aloneReasonSchema.optional(),
  /** The deliberate step for an alert to phones that has no shape. */
  everyPhone: z.boolean().optional(),
  /** Has one of the agency's consoles play it. Only for Live. */
  byConsole: z.boolean().optional(),
  /** Where stations must be requested: that request, which is made with the release or not at all. */
  request: askingSchema.optional(),
});

export type ReleaseOrder = z.infer<typeof releaseOrderSchema>;

export const releaseAlert = operation({
  method: 'POST',
  path: '/api/alerts',
  summary: 'Check a draft again, stamp the time and store it, before any sound',
  access: ROLES,
  topic: 'alerts',
  body: releaseOrderSchema,
  response: alertSchema,
});

export const callOffRelease = operation({
  method: 'POST',
  path: '/api/call-offs',
  summary: 'Say that a release whose answer has not come will not be played. One that has started is left as it is',
  access: ROLES,
  topic: 'alerts',
  body: releaseOrderSchema.pick({ idempotencyKey: true }),
  response: doneSchema,
});

export const reportAlertEvent = operation({
  method: 'POST',
  path: '/api/alerts/:id/events',
  summary: 'Report what happened to a released alert. `started` is granted once',
  access: ROLES,
  topic: 'alerts',
  params: idParamsSchema,
  body: alertEventSchema,
  response: alertSchema,
});

export const abortAlert = operation({
  method: 'POST',
  path: '/api/alerts/:id/abort',
  summary:
    'Abort an alert that a console plays, or one that is not for stations, which is canceled at IPAWS and has its waiting request withdrawn',
  access: ROLES,
  topic: 'alerts',
  params: idParamsSchema,
  response: alertSchema,
});

export const getAlert = operation({
  method: 'GET',
  path: '/api/alerts/:id',
  summary: "One of the agency's alerts",
  access: ROLES,
  topic: 'alerts',
  params: idParamsSchema,
  response: alertSchema,
});

/** What the public heard, without the sending agency's own business. */
const alertInForceSchema = alertSchema
  .omit({ person: true, secondPerson: true, warnings: true })
  .extend({ account: accountSchema });
export type AlertInForce = z.infer<typeof alertInForceSchema>;

const inForceQuerySchema = z.object({ mode: modeSchema, plan: z.string().max(64), alertId: z.uuid().optional() });

export const listAlertsInForce = operation({
  method: 'GET',
  path: '/api/alerts-in-force',
  summary:
    "Unexpired alerts under a plan: every agency's in Live, the caller's agency's in Practice. `alertId` adds one of its own",
  access: ROLES,
  topic: 'alerts',
  query: inForceQuerySchema,
  response: z.array(alertInForceSchema),
});

export const listFollowUps = operation({
  method: 'GET',
  path: '/api/follow-ups',
  summary: "What has followed up the alerts in force, or one of the agency's own alerts",
  access: ROLES,
  topic: 'alerts',
  query: inForceQuerySchema,
  response: z.array(followUpLinkSchema),
});

export const getFollowUpDraft = operation({
  method: 'GET',
  path: '/api/alerts/:id/follow-up',
  summary: "A follow-up of one of the agency's alerts, as the server writes it. Only such a draft lifts any rule",
  access: ROLES,
  topic: 'alerts',
  params: idParamsSchema,
  query: z.object({ kind: followUpKindSchema }),
  response: z.object({ draft: draftSchema }),
});

export const listUnsettledAlerts = operation({
  method: 'GET',
  path: '/api/alerts-unsettled',
  summary: "The agency's live alerts for which an EOM is owed",
  access: ['originator'],
  topic: 'alerts',
  response: z.array(alertSchema),
});
