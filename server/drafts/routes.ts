import { getDrafts, saveDrafts } from '@shared/api/drafts';
import type { Api } from '@server/http/route';
import { sentDrafts } from './sent';
import { readShelf, saveShelf } from './shelves';

export function draftRoutes({ route, context }: Api): void {
  route(getDrafts, async ({ caller, query }) => {
    const shelf = await readShelf(context, caller.person.id, query.mode);
    const ids = [...query.held.split(','), ...shelf.drafts.flatMap(({ id }) => id ?? [])];
    return { shelf, sent: await sentDrafts(context, caller, ids) };
  });

  route(saveDrafts, async ({ caller, query, body }) => {
    await saveShelf(context, caller.person.id, query.mode, body);
    return {};
  });
}
