import { MODE_NAMES, type Mode } from '@shared/alert/draft';
import { EMPTY_SHELF, shelfSchema, type Shelf } from '@shared/drafts/shelf';
import { holdToMode } from '@server/alerts/own-draft';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';

export async function readShelf({ db }: Store, personId: string, mode: Mode): Promise<Shelf> {
  const row = await db
    .selectFrom('draft_shelves')
    .select('shelf')
    .where('personId', '=', personId)
    .where('mode', '=', mode)
    .executeTakeFirst();
  return row ? shelfSchema.parse(JSON.parse(row.shelf)) : EMPTY_SHELF;
}

/** Drafts are not logged, so this takes no lock that a release waits for. Of two saves at once, the revision lets one in. */
export async function saveShelf(store: Store, personId: string, mode: Mode, shelf: Shelf): Promise<void> {
  const { revision, drafts } = shelf;
  const stray = drafts.find((draft) => draft.mode !== mode);
  if (stray) throw new Refusal(409, `One of these is a ${MODE_NAMES[stray.mode]} draft. A draft never changes mode.`);
  if (new Set(drafts.flatMap(({ id }) => id ?? [])).size < drafts.length)
    throw new Refusal(400, 'Each draft needs an id of its own.');
  for (const draft of drafts) await holdToMode(store, draft);

  const values = { revision, shelf: JSON.stringify(shelf) };
  const saving =
    revision === 1
      ? store.db
          .insertInto('draft_shelves')
          .values({ personId, mode, ...values })
          .onConflict((conflict) => conflict.doNothing())
          .returning('revision')
      : store.db
          .updateTable('draft_shelves')
          .set(values)
          .where((where) => where.and({ personId, mode, revision: revision - 1 }))
          .returning('revision');
  if (!(await saving.executeTakeFirst()))
    throw new Refusal(409, 'Your drafts have changed on another device. Read them again, and keep both versions.');
}
