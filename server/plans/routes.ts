import { applyAmendment, applyImport, previewAmendment, previewImport } from '@shared/api/plan-changes';
import { getPlan, getPlanVersion, listPlanHistory, listPlans, listSentTests } from '@shared/api/plans';
import type { Api } from '@server/http/route';
import { apply, preview, proposeAmendment, proposeImport } from './change';
import { currentPlan, currentPlans, planAtVersion, planHistory, storeBundledPlans } from './store';

/** Covers the whole of this month and of last week, in any time zone. */
const TESTS_LOOK_BACK_MS = 33 * 86_400_000;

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

  route(listSentTests, ({ caller }) =>
    context.db
      .selectFrom('alerts')
      .select(['event', 'issuedAt'])
      .where((alert) => alert.and({ agencyId: caller.agency.id, mode: 'live' }))
      .where('issuedAt', '>', new Date(context.now().getTime() - TESTS_LOOK_BACK_MS).toISOString())
      .where('event', 'in', ['RMT', 'RWT'])
      .where('status', 'in', ['sent', 'published'])
      .orderBy('issuedAt', 'desc')
      .execute(),
  );
}
