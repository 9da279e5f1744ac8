import { randomUUID } from 'node:crypto';
import { describeSecondPerson, type Alert, type Release } from '@shared/alert/alert';
import { isForStationsAlone } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { warningKey } from '@shared/alert/finding';
import { describeAlertKind } from '@shared/alert/kind';
import type { AlertState } from '@shared/alert/life-cycle';
import type { ReleaseOrder } from '@shared/api/alerts';
import { describeLocations } from '@shared/geography/location';
import { check } from '@shared/plans/check';
import { messageText } from '@shared/plans/message';
import { attentionFor } from '@shared/plans/signal';
import { bareWords } from '@shared/text/words';
import type { Caller } from '@server/accounts/caller';
import { holdToMode, ownDraft } from '@server/alerts/own-draft';
import { requireAllowed } from '@server/alerts/require-allowed';
import { insertAlert, toAlert, withOutcomes } from '@server/alerts/store';
import { settleSecondPerson } from '@server/approvals/second-person';
import type { Store } from '@server/database/store';
import { momentFor } from '@server/follow-up/moment';
import { Refusal } from '@server/http/refusal';
import { record, recordEntry, type Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { markSent, requestAnswered } from '@server/requests/act';
import { voiceForRelease } from '@server/voices/store';
import { mainRoute, openDeliveries } from './deliveries';
import { requireFixedVoice } from './fixed-voice';

/** Runs the page's check again, with the server's plan, clock and voice, and freezes what passes. */
async function freeze(tx: Transaction, caller: Caller, order: ReleaseOrder): Promise<Release> {
  const given = ownDraft(caller, order.draft);
  if (!isForStationsAlone(given)) throw new Refusal(422, 'Your agency alerts stations only.');
  await holdToMode(tx, given);
  const plan = await currentPlan(tx, given.plan);
  const moment = await momentFor(tx, caller, plan, given);
  const { now, followUp } = moment;
  const ready = followUp?.ready ?? false;
  if (followUp?.overtaken) {
    const { findings } = followUp;
    throw new Refusal(409, findings.map(({ message }) => message).join(' '), { code: 'refused', findings });
  }

  // Authority is judged before the voice is looked for, so that a refusal names the cause that matters.
  requireAllowed(plan, check(plan, { ...given, voiceSeconds: 0 }, { now, followUp }));
  const request = await requestAnswered(tx, caller, plan, given, ready);
  const { voice, spoken } = await voiceForRelease(tx, caller, plan, given, order.voiceId);
  await requireFixedVoice(tx, caller, { plan, draft: given, ready, spoken });
  const draft: Draft = { ...given, issuedAt: now.toISOString(), voiceSeconds: voice?.seconds };
  const { headers, findings, notBefore } = requireAllowed(plan, check(plan, draft, moment));

  if (notBefore !== undefined) {
    const reason = 'The same header went out this minute, and decoders would drop it. Send it in the next minute.';
    throw new Refusal(409, reason, { code: 'same-minute' });
  }
  const unseen = findings.filter((finding) => !order.acceptedWarnings.includes(warningKey(finding)));
  if (unseen.length > 0) {
    const reason = `Read this warning, then send again: ${unseen.map(({ message }) => message).join(' ')}`;
    throw new Refusal(409, reason, { code: 'new-warning', findings: unseen });
  }

  const frozen: Release = {
    id: randomUUID(),
    agency: { id: caller.agency.id, name: caller.agency.name },
    person: { id: caller.person.id, name: caller.person.name },
    planVersion: plan.version,
    draft,
    issuedAt: now.toISOString(),
    expiresAt: new Date(now.getTime() + draft.durationMinutes * 60_000).toISOString(),
    headers,
    attention: attentionFor(plan, draft),
    voice,
    text: messageText(plan, draft),
    spoken,
    area: describeLocations(plan.geography, draft.locations),
    warnings: findings,
    secondPerson: await settleSecondPerson(tx, caller, order, { plan, draft, voiceId: voice?.id, ready }),
    delivery: await mainRoute(tx, caller.agency.id, draft.mode),
  };
  if (request) await markSent(tx, caller, plan, request, frozen);
  return frozen;
}

async function store(tx: Transaction, release: Release, idempotencyKey: string): Promise<Alert> {
  const { id, draft, headers, area, text, spoken = text, secondPerson } = release;
  const state: AlertState = { status: release.delivery === 'feed' ? 'published' : 'released' };
  const deliveries = await openDeliveries(tx, release);
  await insertAlert(tx, release, state, deliveries, idempotencyKey);
  const seconded = secondPerson.kind === 'not-needed' ? [] : [`${describeSecondPerson(secondPerson)}.`];
  const heard = bareWords(spoken) === bareWords(text) ? [] : [`Spoken as: ${spoken}`];
  const summary = [`${describeAlertKind(draft)} for ${area}.`, ...seconded, ...headers, text, ...heard]
    .join(' ')
    .trim();
  await tx.log({
    kind: 'alert-released',
    mode: draft.mode,
    subjectId: id,
    summary,
    details: { release, deliveries, state },
  });
  return withOutcomes(release, state, deliveries);
}

/** The alert is on disk when this returns. A refusal is logged too. */
export async function release(context: Store, caller: Caller, order: ReleaseOrder): Promise<Alert> {
  const key = `${caller.person.id}:${order.idempotencyKey}`;
  try {
    return await record(context, caller, async (tx) => {
      const earlier = await tx.db.selectFrom('alerts').selectAll().where('idempotencyKey', '=', key).executeTakeFirst();
      return earlier ? toAlert(earlier) : store(tx, await freeze(tx, caller, order), key);
    });
  } catch (error) {
    if (error instanceof Refusal) {
      const { draft } = order;
      const summary = `${describeAlertKind(draft)} refused. ${error.message}`;
      await recordEntry(context, caller, { kind: 'alert-refused', mode: caller.mode, summary, details: { draft } });
    }
    throw error;
  }
}
