import { deleteTemplate, listTemplates, saveTemplate } from '@shared/api/templates';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { readTemplates, removeTemplate, storeTemplate } from './store';

export function templateRoutes({ route, context }: Api): void {
  route(listTemplates, async ({ caller }) => {
    const templates = await readTemplates(context, caller.agency.id);
    return templates.filter(({ mode }) => mode === 'live' || caller.mode === 'practice');
  });

  route(saveTemplate, ({ caller, body }) =>
    record(context, caller, (tx) => storeTemplate(tx, caller, body.name, body.draft)),
  );

  route(deleteTemplate, async ({ caller, params }) => {
    await record(context, caller, (tx) => removeTemplate(tx, caller, params.id));
    return {};
  });
}
