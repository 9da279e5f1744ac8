import { randomUUID } from 'node:crypto';
import type { Agency } from '@shared/accounts/agency';
import type { Release } from '@shared/alert/alert';
import type { Draft } from '@shared/alert/draft';
import type { AlertState } from '@shared/alert/life-cycle';
import { describeLocations } from '@shared/geography/location';
import { messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { attentionFor, headerFields } from '@shared/plans/signal';
import { buildHeaders } from '@shared/same/header';
import type { Scenario } from '@shared/training/scenario';
import { solution } from '@shared/training/solve';
import { insertAlert } from '@server/alerts/store';
import type { Transaction } from '@server/log/record';

const MINUTE_MS = 60_000;
const FALSE_ALERT_MINUTES = 60;

/** Puts another player's alert in force, always in Practice. Nothing is played, and the log says that it is staged. */
export async function stageAlert(
  tx: Transaction,
  agency: Agency,
  plan: Plan,
  given: Omit<Draft, 'mode'>,
  issued: Date,
): Promise<Release> {
  const id = randomUUID();
  const issuedAt = issued.toISOString();
  const expiresAt = new Date(issued.getTime() + given.durationMinutes * MINUTE_MS).toISOString();
  const draft: Draft = { ...given, mode: 'practice', issuedAt };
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
  const state: AlertState = { status: 'staged' };
  await insertAlert(tx, release, state, [], id);
  const summary = `An alert for ${release.area} was staged for a drill. Nothing was played.`;
  await tx.log({ kind: 'alert-outcome', mode: 'practice', subjectId: id, summary, details: { state } });
  return release;
}

/** Dated a minute back, so that its correction never has the same header. Gives the alert's id. */
export async function stageFalseAlert(
  tx: Transaction,
  agency: Agency,
  plan: Plan,
  scenario: Scenario,
): Promise<string> {
  const draft = { ...solution(plan, scenario), message: scenario.givenMessage, durationMinutes: FALSE_ALERT_MINUTES };
  return (await stageAlert(tx, agency, plan, draft, new Date(tx.now().getTime() - MINUTE_MS))).id;
}

/** Takes an alert out of force once its drill is over, so that the next trainee finds only her own. */
export async function unstage({ db, now }: Transaction, alertId: string): Promise<void> {
  await db.updateTable('alerts').set({ expiresAt: now().toISOString() }).where('id', '=', alertId).execute();
}
