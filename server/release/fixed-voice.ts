import type { Draft } from '@shared/alert/draft';
import { retracts } from '@shared/alert/kind';
import { policyCovers } from '@shared/approvals/policy';
import { isScriptedTest } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { lacksRecord } from '@shared/requests/answer';
import type { Caller } from '@server/accounts/caller';
import { secondPersonPolicy } from '@server/approvals/store';
import type { Store } from '@server/database/store';
import { momentFor } from '@server/follow-up/moment';
import { Refusal } from '@server/http/refusal';
import { transcript } from '@server/voices/alert-voice';
import type { HasFixedVoice } from '@server/voices/voice-desk';

/** Words that lift a rule are spoken as written, since a pronunciation could make them say anything. */
async function liftsRule(store: Store, caller: Caller, plan: Plan, draft: Draft, ready: boolean): Promise<boolean> {
  if (ready) return retracts(draft.follows?.kind) || lacksRecord(plan, draft, false);
  if (draft.mode !== 'live' || !isScriptedTest(plan, draft)) return false;
  return policyCovers(await secondPersonPolicy.read(store, caller.agency.id), plan, draft) !== undefined;
}

export const hasFixedVoice: HasFixedVoice = async (store, caller, plan, draft) => {
  const followUp = draft.follows && (await momentFor(store, caller, plan, draft)).followUp;
  return liftsRule(store, caller, plan, draft, followUp?.ready ?? false);
};

/** The voice may have been made for the same words in a draft that lifted nothing. */
export async function requireFixedVoice(
  store: Store,
  caller: Caller,
  { plan, draft, ready, spoken = '' }: { plan: Plan; draft: Draft; ready: boolean; spoken: string | undefined },
): Promise<void> {
  if (!(await liftsRule(store, caller, plan, draft, ready))) return;
  if ([false, true].some((hasSpanish) => spoken === transcript(plan, draft, [], hasSpanish))) return;
  const reason =
    'These words go out as written, with no pronunciation of the agency’s or the alert’s. Make the voice again, then send.';
  throw new Refusal(422, reason, { code: 'voice' });
}
