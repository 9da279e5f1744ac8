import { z } from 'zod';
import type { Alert } from '@shared/alert/alert';
import { modeSchema, type Mode } from '@shared/alert/draft';
import { describeAlertKind } from '@shared/alert/kind';
import { alertEventSchema } from '@shared/alert/life-cycle';
import type { Destination } from '@web/state/sound/routes';
import { stored } from '@web/state/stored';

/** Set where this browser was given the alert as a console, and so reports with that credential. */
const byConsole = z.boolean().optional();
const subjectSchema = z.object({ alertId: z.uuid(), mode: modeSchema, title: z.string(), byConsole });
const reportSchema = z.object({
  id: z.uuid(),
  alertId: z.uuid(),
  event: alertEventSchema,
  madeAt: z.number(),
  byConsole,
  title: z.string().optional(),
  /** The server's last answer was that it has no such alert. */
  unheardOf: z.boolean().optional(),
});

/** Enough of an alert to speak of it without the server. */
export type Subject = z.infer<typeof subjectSchema>;
export type Report = z.infer<typeof reportSchema>;

/** What this workstation has yet to finish. It is kept in the browser, since the page or the server may die first. */
export const ledger = stored(
  'eas-studio.ledger',
  z.object({
    /** Written before the first sample, and struck out after the last. */
    playing: z.array(subjectSchema).catch([]),
    eomOwed: z.array(subjectSchema.extend({ cause: z.string() })).catch([]),
    outbox: z.array(reportSchema).catch([]),
  }),
);

export const useLedger = ledger.use;

export const DESTINATIONS: Record<Mode, Destination> = { live: 'encoder', practice: 'monitor' };

export function subjectOf({ id, draft, area }: Alert): Subject {
  return { alertId: id, mode: draft.mode, title: `${describeAlertKind(draft)} for ${area}` };
}

export function without<Entry extends { alertId: string }>(entries: readonly Entry[], alertId: string): Entry[] {
  return entries.filter((entry) => entry.alertId !== alertId);
}
