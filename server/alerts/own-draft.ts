import { senderOf } from '@shared/accounts/agency';
import { MODE_NAMES, type Draft, type Sender } from '@shared/alert/draft';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';

/**
 * The draft as the caller may act on it: in the mode she has chosen and, in Live, with her own agency's authority
 * whatever it claims. Its time and spoken length are the server's to set.
 */
export function ownDraft(caller: Caller, given: Draft): Draft {
  const { issuedAt, voiceSeconds, ...draft } = given;
  if (caller.mode !== draft.mode) {
    const desk = caller.mode ? `you are in ${MODE_NAMES[caller.mode]}` : 'you have chosen neither Live nor Practice';
    throw new Refusal(409, `This is a ${MODE_NAMES[draft.mode]} draft, and ${desk}. A draft never changes mode.`);
  }
  if (draft.mode === 'practice') return draft;

  if (!caller.grants.includes('originator'))
    throw new Refusal(403, 'Only an originator can send a real alert or request.');
  const own = senderOf(caller.agency);
  const claimed = (Object.keys(own) as (keyof Sender)[]).find((key) => (draft[key] ?? own[key]) !== own[key]);
  if (claimed) {
    throw new Refusal(403, `The draft's ${claimed}, "${draft[claimed] ?? ''}", is not that of ${caller.agency.name}.`);
  }
  return { ...draft, ...own };
}

/** Binds a draft to the first mode in which the server saw it, so that editing "mode" cannot put a rehearsal on air. */
export async function holdToMode({ db }: Store, { id, mode }: Draft): Promise<void> {
  if (id === undefined) return;
  const seen = await db.selectFrom('draft_modes').select('mode').where('draftId', '=', id).executeTakeFirst();
  if (!seen) {
    // Her drafts may be being saved at this moment, which must not fail a release.
    await db
      .insertInto('draft_modes')
      .values({ draftId: id, mode })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  } else if (seen.mode !== mode) {
    throw new Refusal(
      409,
      `This draft was begun in ${MODE_NAMES[seen.mode]}, and never changes mode. Start a new one.`,
    );
  }
}
