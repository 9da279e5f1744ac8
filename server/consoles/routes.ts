import { randomUUID } from 'node:crypto';
import { listConsoles, MOST_CONSOLES, pairConsole, unpairConsole } from '@shared/api/consoles';
import { getOwnConsole } from '@shared/api/standby';
import type { Context } from '@server/accounts/identity';
import { clientAddress } from '@server/http/client-address';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { sha256 } from '@server/sha256';
import { cookieFor, findConsole, newToken, tokenFrom } from './credential';
import { readConsoles, wasUsedLately } from './store';

export function consoleRoutes({ route, context }: Api<Context>): void {
  const { secureCookies } = context.identity;

  route(listConsoles, async ({ caller, request }) => {
    const here = await findConsole(context, request.headers.cookie);
    return {
      consoles: await readConsoles(context, caller.agency.id),
      hereId: here?.agency.id === caller.agency.id ? here.console.id : undefined,
      usedLately: await wasUsedLately(context, caller.agency.id),
    };
  });

  route(pairConsole, async ({ caller, body: { name }, request, reply }) => {
    const [id, token] = [randomUUID(), newToken()];
    await record(context, caller, async (tx) => {
      const here = await findConsole(tx, request.headers.cookie);
      if (here) {
        const reason = `This browser is already the console “${here.console.name}” of ${here.agency.name}. Unpair that first.`;
        throw new Refusal(409, reason);
      }
      const paired = await readConsoles(tx, caller.agency.id);
      if (paired.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
        throw new Refusal(409, `A console is named “${name}” already. Choose another name, or unpair that one.`);
      }
      if (paired.length >= MOST_CONSOLES) {
        throw new Refusal(409, `An agency can pair ${MOST_CONSOLES} consoles. Unpair one first.`);
      }
      await tx.db
        .insertInto('consoles')
        .values({ id, agencyId: caller.agency.id, name, tokenHash: sha256(token), pairedAt: tx.now().toISOString() })
        .execute();
      const summary = `Paired the console “${name}” at ${clientAddress(request)}`;
      await tx.log({ kind: 'setting-changed', subjectId: id, summary });
    });
    reply.header('set-cookie', cookieFor(token, secureCookies));
    return { id };
  });

  route(unpairConsole, ({ caller, params: { id } }) =>
    record(context, caller, async (tx) => {
      const gone = await tx.db
        .deleteFrom('consoles')
        .where((row) => row.and({ id, agencyId: caller.agency.id }))
        .returning('name')
        .executeTakeFirst();
      if (!gone) throw new Refusal(404, 'Your agency has no such console.');
      await tx.log({ kind: 'setting-changed', subjectId: id, summary: `Unpaired the console “${gone.name}”` });
      return {};
    }),
  );

  route(getOwnConsole, ({ caller, request, reply }) => {
    const token = tokenFrom(request.headers.cookie);
    if (token !== undefined) reply.header('set-cookie', cookieFor(token, secureCookies));
    return { name: caller.console.name, agency: caller.agency.name };
  });
}
