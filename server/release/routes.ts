import { abortAlert, callOffRelease, getAlert, releaseAlert } from '@shared/api/alerts';
import { listSentTests } from '@shared/api/plans';
import { ownAlert } from '@server/alerts/own-alert';
import { sentTests } from '@server/alerts/sent-tests';
import type { Api } from '@server/http/route';
import { abort } from './abort';
import { callOff } from './call-off';
import { serveDeliveries } from './deliveries';
import { release } from './release';

export function releaseRoutes(api: Api): void {
  const { route, context } = api;
  serveDeliveries(api);

  route(releaseAlert, ({ caller, body }) => release(context, caller, body));
  route(callOffRelease, async ({ caller, body }) => {
    await callOff(context, caller, body.idempotencyKey);
    return {};
  });
  route(abortAlert, ({ caller, params }) => abort(context, caller, params.id));
  route(getAlert, ({ caller, params }) => ownAlert(context, caller, params.id));
  route(listSentTests, ({ caller }) => sentTests(context, caller.agency.id));
}
