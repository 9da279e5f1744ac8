import * as requests from '@shared/api/requests';
import { readCodewordList } from '@shared/requests/codeword-list';
import { orRefuse } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { act } from './act';
import { codewordList, replaceCodewords } from './codewords';
import { contactRoutes } from './contacts';
import { fccReportRoutes } from './fcc-report';
import { enterPhoned, judge, make } from './make';
import { ownRequest, ownRequests } from './store';
import { dutyPhone, isAttended } from './takers';

export function requestRoutes(api: Api): void {
  const { route, context } = api;
  contactRoutes(api);
  fccReportRoutes(api);

  route(requests.listTakers, async ({ caller, body }) => {
    const { draft, takers } = await judge(context, caller, body.draft);
    return Promise.all(
      takers.map(async (taker) => ({
        ...taker,
        attended: draft.mode === 'practice' || (await isAttended(context, taker.agencyId)),
      })),
    );
  });

  route(requests.makeRequest, async ({ caller, body }) =>
    ownRequest(context, caller, (await make(context, caller, body)).id),
  );

  route(requests.enterPhonedRequest, async ({ caller, body }) =>
    ownRequest(context, caller, (await enterPhoned(context, caller, body)).id),
  );

  route(requests.listRequests, ({ caller, query }) => ownRequests(context, caller, query.mode));

  route(requests.getRequest, ({ caller, params }) => ownRequest(context, caller, params.id));

  route(requests.actOnRequest, async ({ caller, params, body }) => {
    await record(context, caller, (tx) => act(tx, caller, params.id, body));
    return ownRequest(context, caller, params.id);
  });

  route(requests.getRequestSettings, async ({ caller: { agency } }) => {
    const list = await codewordList.read(context, agency.id);
    return {
      dutyPhone: await dutyPhone.read(context, agency.id),
      codewords: list ? { count: list.hashes.length, loadedAt: list.loadedAt, loadedBy: list.loadedBy } : undefined,
    };
  });

  route(requests.setDutyPhone, ({ caller, body }) =>
    record(context, caller, async (tx) => {
      await dutyPhone.write(tx, caller.agency.id, body.phone);
      await tx.log({ kind: 'setting-changed', summary: `The duty phone is ${body.phone}` });
      return {};
    }),
  );

  route(requests.loadCodewords, async ({ caller, body }) => {
    await replaceCodewords(context, caller, orRefuse(readCodewordList(body)));
    return {};
  });
}
