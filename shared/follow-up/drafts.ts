import { senderOf } from '@shared/accounts/agency';
import type { Alert } from '@shared/alert/alert';
import type { Draft, FollowUpKind } from '@shared/alert/draft';
import { coversArea, retracts } from '@shared/alert/standing';
import { senderTimeZone } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { describeTime } from '@shared/same/describe-header';
import { eventName, isTestEvent } from '@shared/same/event-codes';
import { roundUpPeriod, VALID_PERIODS_MINUTES } from '@shared/same/period';
import { bareWords } from '@shared/text/words';

/** A longer list would keep listeners waiting for the words that matter. */
const MOST_PLACES_NAMED = 4;
/** Wider than the header's minute, since this clock and the server's may differ. */
const RECENT_MS = 120_000;
/** After this, an old alert no longer excuses its correction from the second person. */
const PROMPT_CORRECTION_MS = 3_600_000;

type Earlier = Pick<Alert, 'id' | 'draft' | 'area' | 'issuedAt' | 'expiresAt' | 'state'>;
type Wording = Pick<Draft, 'message' | 'spanishMessage'>;

/** The follow-ups that make sense for an alert, the most urgent last. */
export function followUpKinds(plan: Plan, { draft, state }: Earlier): FollowUpKind[] {
  if (state.status === 'lapsed' || isTestEvent(draft.event)) return [];
  if (retracts(draft.follows?.kind)) return ['correction'];
  const terminated = !plan.events[draft.event]?.neverTerminated;
  return ['update', 'repeat', ...(terminated ? (['all-clear'] as const) : []), 'correction'];
}

/**
 * Decoders drop a header that they already hold (47 CFR 11.33(a)(10)). A retraction has the same code and area as its
 * alert, and may share its minute, so it takes the shortest period that no recent header has, and never has to wait.
 */
function unusedPeriod(earlier: Earlier, inForce: readonly Earlier[], now: Date): number {
  const recent = inForce.filter(({ issuedAt }) => now.getTime() - Date.parse(issuedAt) < RECENT_MS);
  const used = [earlier, ...recent].map(({ draft }) => draft.durationMinutes);
  return VALID_PERIODS_MINUTES.find((minutes) => !used.includes(minutes)) ?? earlier.draft.durationMinutes;
}

/** The run of retractions that ends with this alert, oldest first. Each takes back the one before it. */
function retractionsUpTo({ draft: { follows } }: Earlier): FollowUpKind[] {
  return follows && retracts(follows.kind) ? [...(follows.after ?? []), follows.kind] : [];
}

function wording(plan: Plan, earlier: Earlier, kind: FollowUpKind): Wording {
  const { draft, area, issuedAt } = earlier;
  if (kind === 'repeat') return { message: draft.message, spanishMessage: draft.spanishMessage };
  if (kind === 'update') return { message: `Update. [What has changed]. ${draft.message ?? ''}` };

  const alert = `${eventName(draft.event)} for ${draft.locations.length <= MOST_PLACES_NAMED ? area : 'this area'}`;
  const time = describeTime(new Date(issuedAt), senderTimeZone(plan, draft));
  const say = (message: string, spanish: string): Wording => ({
    message,
    spanishMessage: draft.spanishMessage?.trim() ? spanish : undefined,
  });
  if (kind === 'all-clear') return say(`All clear. The ${alert} has ended.`, 'La alerta anterior ha terminado.');

  const retractions = retractionsUpTo(earlier);
  if (retractions.length === 0) {
    return say(
      `False alarm. The ${alert}, issued ${time}, was sent in error. There is no such emergency, and no action is needed. Again, that alert was false.`,
      'Falsa alarma. La alerta anterior se envió por error. No existe tal emergencia.',
    );
  }
  const takeBack = (truth: string, spanish: string): Wording =>
    say(
      `Correction. The message of ${time} was sent in error. The ${alert} ${truth}`,
      `Corrección. El último mensaje se envió por error. ${spanish}`,
    );
  // Corrections raise the alert and lower it by turns, and what lowers it is the first retraction, said again.
  if (retractions.length % 2 === 1) {
    return takeBack('still stands. Keep following its instructions.', 'La alerta sigue vigente.');
  }
  return retractions[0] === 'all-clear'
    ? takeBack('has ended. All clear.', 'La alerta ha terminado.')
    : takeBack('was false. There is no such emergency, and no action is needed.', 'No existe tal emergencia.');
}

/** A follow-up, ready worded, for the same code and area. Criteria are attested afresh, and no recording carries over. */
export function followUpDraft(
  plan: Plan,
  earlier: Earlier,
  kind: FollowUpKind,
  { now, inForce }: { now: Date; inForce: readonly Earlier[] },
): Omit<Draft, 'id' | 'mode'> {
  const { event, locations, shapes, directedBy } = earlier.draft;
  const minutesLeft = (Date.parse(earlier.expiresAt) - now.getTime()) / 60_000;
  const after = retractionsUpTo(earlier);
  return {
    ...senderOf(earlier.draft),
    ...{ event, locations, shapes, directedBy },
    ...wording(plan, earlier, kind),
    durationMinutes: retracts(kind) ? unusedPeriod(earlier, inForce, now) : roundUpPeriod(minutesLeft),
    attested: [],
    follows: { alertId: earlier.id, kind, ...(after.length > 0 && { after }) },
  };
}

/**
 * True for a correction that needs no second person: soon after the false alert, with its code, in its area, and in
 * the ready words. Any other words could be a new warning.
 */
export function isPromptCorrection(plan: Plan, draft: Draft, corrected: Earlier | undefined, now: Date): boolean {
  if (draft.follows?.kind !== 'correction' || !corrected) return false;
  const ready = wording(plan, corrected, 'correction');
  const says = (key: keyof Wording): boolean => bareWords(draft[key] ?? '') === bareWords(ready[key] ?? '');
  const { after } = draft.follows;
  return (
    (after === undefined || after.join() === retractionsUpTo(corrected).join()) &&
    corrected.draft.event === draft.event &&
    coversArea(draft, corrected.draft) &&
    coversArea(corrected.draft, draft) &&
    says('message') &&
    says('spanishMessage') &&
    draft.recordingId === undefined &&
    now.getTime() < Date.parse(corrected.expiresAt) + PROMPT_CORRECTION_MS
  );
}
