import { randomUUID } from 'node:crypto';
import type { Release } from '@shared/alert/alert';
import type { Draft } from '@shared/alert/draft';
import { alertsEveryPhone, partFor } from '@shared/alert/draft-part';
import { warningKey } from '@shared/alert/finding';
import type { ReleaseOrder } from '@shared/api/alerts';
import { requestsTakenBack } from '@shared/follow-up/audience';
import { describeLocations } from '@shared/geography/location';
import { check, type Check } from '@shared/plans/check';
import { messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { postedChannels } from '@shared/plans/rules/reach';
import { attentionFor } from '@shared/plans/signal';
import type { Caller } from '@server/accounts/caller';
import { holdToMode, ownDraft } from '@server/alerts/own-draft';
import { requireAllowed } from '@server/alerts/require-allowed';
import { settleSecondPerson } from '@server/approvals/second-person';
import { momentFor, type Moment } from '@server/follow-up/moment';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { markSent, requestAnswered, takeBack } from '@server/requests/act';
import { voiceForRelease } from '@server/voices/store';
import { mainRoute } from './deliveries';
import { requireFixedVoice } from './fixed-voice';

/** The person must have seen all that she is doing. */
function requireSeen(order: ReleaseOrder, draft: Draft, { findings, notBefore }: Check, ready: boolean): void {
  if (notBefore !== undefined) {
    const reason = 'The same header went out this minute, and decoders would drop it. Send it in the next minute.';
    throw new Refusal(409, reason, { code: 'same-minute' });
  }
  const unseen = findings.filter((finding) => !order.acceptedWarnings.includes(warningKey(finding)));
  if (unseen.length > 0) {
    const reason = `Read this warning, then send again: ${unseen.map(({ message }) => message).join(' ')}`;
    throw new Refusal(409, reason, { code: 'new-warning', findings: unseen });
  }
  // A ready follow-up with no shape goes to the phones that its alert went to.
  if (alertsEveryPhone(draft) && !ready && order.everyPhone !== true) {
    const reason =
      'With no shape, this alerts every phone in its counties. Draw the area, or confirm that you mean that.';
    throw new Refusal(409, reason, { code: 'every-phone' });
  }
}

function postingOf(plan: Plan, draft: Draft, { reach }: Moment): Release['ipaws'] {
  const channels = postedChannels(reach, plan, draft);
  return reach.account && channels.length > 0
    ? { cog: reach.account.cog, name: reach.account.name, channels }
    : undefined;
}

/**
 * Runs the page's check again, with the server's plan, clock and voice, and freezes what passes. The whole draft is
 * judged and approved. The release holds the part that the agency sends itself.
 */
export async function freeze(tx: Transaction, caller: Caller, order: ReleaseOrder): Promise<Release> {
  const given = ownDraft(caller, order.draft);
  await holdToMode(tx, given);
  if (order.byConsole && given.mode !== 'live') throw new Refusal(403, 'Practice never reaches a console.');
  const plan = await currentPlan(tx, given.plan);
  const moment = await momentFor(tx, caller, plan, given);
  const { now, followUp, reach } = moment;
  const ready = followUp?.ready ?? false;
  const asking = order.request !== undefined;
  if (followUp?.overtaken) {
    const { findings } = followUp;
    throw new Refusal(409, findings.map(({ message }) => message).join(' '), { code: 'refused', findings });
  }

  // Authority is judged before the voice is looked for, so that a refusal names the cause that matters.
  const channels = requireAllowed(plan, check(plan, { ...given, voiceSeconds: 0 }, { now, followUp, reach }), asking);
  const own = partFor(given, channels);
  const request = await requestAnswered(tx, caller, plan, own, ready);
  const { voice, spoken } = await voiceForRelease(tx, caller, plan, own, order.voiceId);
  if (voice) await requireFixedVoice(tx, caller, { plan, draft: own, ready, spoken });
  const issuedAt = now.toISOString();
  const result = check(plan, { ...given, issuedAt, voiceSeconds: voice?.seconds ?? 0 }, moment);
  requireAllowed(plan, result, asking);
  requireSeen(order, own, result, ready);

  const draft: Draft = { ...own, issuedAt, voiceSeconds: voice?.seconds };
  const delivery = channels.includes('eas') ? await mainRoute(tx, caller.agency.id, draft.mode) : 'none';
  const frozen: Release = {
    id: randomUUID(),
    agency: { id: caller.agency.id, name: caller.agency.name },
    person: { id: caller.person.id, name: caller.person.name },
    planVersion: plan.version,
    draft,
    issuedAt,
    expiresAt: new Date(now.getTime() + draft.durationMinutes * 60_000).toISOString(),
    headers: result.headers,
    attention: attentionFor(plan, draft),
    voice,
    text: messageText(plan, draft),
    spoken,
    area: describeLocations(plan.geography, draft.locations),
    warnings: result.findings.map(({ fixes, ...warning }) => warning),
    secondPerson: await settleSecondPerson(tx, caller, order, { plan, draft: given, voiceId: voice?.id, ready }),
    delivery,
    byConsole: (order.byConsole === true && delivery === 'encoder') || undefined,
    ipaws: postingOf(plan, draft, moment),
  };
  if (request) await markSent(tx, caller, plan, request, frozen);
  for (const { id } of requestsTakenBack({ plan, now, alerts: moment.inForce }, draft)) {
    const wasFalse = draft.follows?.kind === 'correction';
    await takeBack(tx, caller, id, { reason: wasFalse ? 'The alert was false' : 'The emergency is over', wasFalse });
  }
  return frozen;
}
