import { applyAmendment, applyImport, previewAmendment, previewImport } from '@shared/api/plan-changes';
import type { Api } from '@server/http/route';
import { apply, preview, proposeAmendment, proposeImport } from './change';

export function amendmentRoutes({ route, context }: Api): void {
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
}
