import { randomUUID } from 'node:crypto';
import type { Release } from '@shared/alert/alert';
import type { AlertState } from '@shared/alert/life-cycle';
import { messageText } from '@shared/alert/message';
import { describeLocations } from '@shared/geography/location';
import type { Plan } from '@shared/plans/plan';
import { attentionFor, headerFields } from '@shared/plans/signal';
import { buildHeaders } from '@shared/same/header';
import type { Scenario } from '@shared/training/scenario';
import { solution } from '@shared/training/solve';
import type { Caller } from '@server/accounts/caller';
import type { Transaction } from '@server/log/record';

/** Dated a minute back, so that the correction's header is never the same as its own. */
const STAGED_AGO_MS = 60_000;
const STAGED_PERIOD_MINUTES = 60;

/** Puts a correction drill's false alert in force, in Practice. Nothing is played, and the log says that it is staged. */
export async function stageFalseAlert(
  tx: Transaction,
  { agency }: Caller,
  plan: Plan,
  scenario: Scenario,
): Promise<string> {
  const issued = new Date(Math.floor(tx.now().getTime() / 1000) * 1000 - STAGED_AGO_MS);
  const [id, issuedAt] = [randomUUID(), issued.toISOString()];
  const expiresAt = new Date(issued.getTime() + STAGED_PERIOD_MINUTES * 60_000).toISOString();
  const draft = {
    ...solution(plan, scenario),
    message: scenario.givenMessage,
    durationMinutes: STAGED_PERIOD_MINUTES,
    issuedAt,
  };
  const release: Release = {
    ...{ id, draft, issuedAt, expiresAt },
    agency: { id: agency.id, name: agency.name },
    person: { id: '', name: 'Staged for a drill' },
    planVersion: plan.version,
    headers: buildHeaders(headerFields(plan, draft, issued)),
    attention: attentionFor(plan, draft),
    text: messageText(plan, draft),
    area: describeLocations(plan.geography, draft.locations),
    warnings: [],
    secondPerson: { kind: 'not-needed' },
    delivery: 'monitor',
  };
  const state: AlertState = { status: 'sent', proof: { kind: 'no-return-input' } };
  await tx.db
    .insertInto('alerts')
    .values({
      ...{ id, issuedAt, expiresAt, agencyId: agency.id, idempotencyKey: id, mode: 'practice', plan: plan.id },
      ...{ event: 'DMO', status: state.status, state: JSON.stringify(state), release: JSON.stringify(release) },
    })
    .execute();
  const summary = `A false alert for ${release.area} was staged for a drill. Nothing was played.`;
  await tx.log({ kind: 'alert-outcome', mode: 'practice', subjectId: id, summary, details: { state } });
  return id;
}

/** Takes it out of force once its drill is over, so that the next trainee finds only her own. */
export async function unstage({ db, now }: Transaction, alertId: string): Promise<void> {
  await db.updateTable('alerts').set({ expiresAt: now().toISOString() }).where('id', '=', alertId).execute();
}
