import { applyAmendment, applyImport, previewAmendment, previewImport } from '@shared/api/plan-changes';
import { getPlan, getPlanVersion, listPlanHistory, listPlans, listSentTests } from '@shared/api/plans';
import type { Api } from '@server/http/route';
import { apply, preview, proposeAmendment, proposeImport } from './change';
import { sentTests } from './sent-tests';
import { currentPlan, currentPlans, planAtVersion, planHistory, storeBundledPlans } from './store';

export function planRoutes({ app, route, context }: Api): void {
  app.addHook('onReady', () => storeBundledPlans(context));

  route(listPlans, () => currentPlans(context));
  route(getPlan, ({ params }) => currentPlan(context, params.id));
  route(getPlanVersion, ({ params }) => planAtVersion(context, params.id, params.version));
  route(listPlanHistory, ({ params }) => planHistory(context, params.id));

  route(previewAmendment, async ({ params, body }) =>
    preview(context, await proposeAmendment(context, params.id, body)),
  );
  route(applyAmendment, ({ caller, params, query, body }) =>
    apply(context, caller, query.basedOn, (tx) => proposeAmendment(tx, params.id, body)),
  );
  route(previewImport, async ({ body }) => preview(context, await proposeImport(context, body)));
  route(applyImport, ({ caller, query, body }) =>
    apply(context, caller, query.basedOn, (tx) => proposeImport(tx, body)),
  );

  route(listSentTests, ({ caller }) => sentTests(context, caller.agency.id));
}
