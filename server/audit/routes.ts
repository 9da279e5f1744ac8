import type { Mode } from '@shared/alert/draft';
import { exportLog, listLog } from '@shared/api/log';
import { mayRead, type Caller } from '@server/accounts/caller';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { readHead } from '@server/log/head';
import { logAsCsv } from './csv';
import { searchLog } from './search';

function requireReader(caller: Caller, mode: Mode): void {
  if (!mayRead(caller, mode)) {
    throw new Refusal(403, 'A trainee can read the practice log only.');
  }
}

export function logRoutes({ route, context }: Api): void {
  route(listLog, async ({ caller, query }) => {
    requireReader(caller, query.mode);
    const rows = await searchLog(context, caller.agency, { ...query, limit: query.limit + 1 });
    return { rows: rows.slice(0, query.limit), more: rows.length > query.limit, head: await readHead(context) };
  });

  route(exportLog, async ({ caller, query }) => {
    requireReader(caller, query.mode);
    return {
      type: 'text/csv; charset=utf-8',
      name: `eas-log-${query.mode}-${context.now().toISOString().slice(0, 10)}.csv`,
      content: logAsCsv(context, caller.agency, query, await readHead(context)),
    };
  });
}
