import { getTownNamesHeard, markTownNamesHeard } from '@shared/api/town-names';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { defineSetting } from '@server/settings/setting';

const heard = defineSetting('town-names-heard', getTownNamesHeard.response, {});

/** A voice that has every name right leaves no pronunciation behind, so only a person can say that this is done. */
export function townNameRoutes({ context, route }: Pick<Api, 'context' | 'route'>): void {
  route(getTownNamesHeard, ({ caller }) => heard.read(context, caller.agency.id));

  route(markTownNamesHeard, ({ caller }) =>
    record(context, caller, async (tx) => {
      await heard.write(tx, caller.agency.id, { at: tx.now().toISOString() });
      await tx.log({ kind: 'setting-changed', summary: 'Marked the place names as checked.' });
      return {};
    }),
  );
}
