import type { Draft } from '@shared/alert/draft';
import type { AlertState } from '@shared/alert/life-cycle';
import { contentOf } from '@shared/approvals/content';
import type { SentDraft } from '@shared/drafts/shelf';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';

/** Each time that she sent one of these drafts, but for a release that lapsed. A request has no status here. */
async function sendings(
  { db }: Store,
  caller: Caller,
  draftIds: string[],
): Promise<(SentDraft & { status: AlertState['status'] | null })[]> {
  if (draftIds.length === 0) return [];
  const rows = await db
    .selectFrom('sent_drafts')
    .leftJoin('alerts', 'alerts.id', 'sent_drafts.sentAs')
    .select(['sent_drafts.draftId as id', 'sent_drafts.content', 'sent_drafts.sessionId', 'alerts.status'])
    .where('sent_drafts.draftId', 'in', draftIds)
    .where('sent_drafts.personId', '=', caller.person.id)
    .execute();
  return rows
    .filter(({ status }) => status !== 'lapsed')
    .map(({ sessionId, ...row }) => ({ ...row, here: sessionId === caller.id }));
}

/** A release that has yet to start may still lapse, and then its draft is needed again. */
export async function sentDrafts(store: Store, caller: Caller, draftIds: string[]): Promise<SentDraft[]> {
  return (await sendings(store, caller, draftIds)).filter(({ status }) => status !== 'released');
}

/** A device that has lost touch may still show a draft that another has sent. */
export async function refuseIfSentElsewhere(tx: Transaction, caller: Caller, draft: Draft): Promise<void> {
  const earlier = await sendings(tx, caller, draft.id === undefined ? [] : [draft.id]);
  if (earlier.some(({ here, content }) => !here && content === contentOf(draft))) {
    throw new Refusal(
      409,
      'You have already sent this draft from another device or sign-in. Find it in the Log. To send it again, open it there as a new draft.',
    );
  }
}

export async function noteSent({ db }: Transaction, caller: Caller, draft: Draft, sentAs: string): Promise<void> {
  if (draft.id === undefined) return;
  await db
    .insertInto('sent_drafts')
    .values({ sentAs, draftId: draft.id, personId: caller.person.id, sessionId: caller.id, content: contentOf(draft) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
