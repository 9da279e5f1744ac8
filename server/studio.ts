import type { FastifyInstance } from 'fastify';
import { getHealth, getOpenApi } from '@shared/api/system';
import { findCaller } from '@server/accounts/caller';
import { createIdentity, type Context } from '@server/accounts/identity';
import { peopleRoutes } from '@server/accounts/people-routes';
import { sessionRoutes } from '@server/accounts/session-routes';
import { amendmentRoutes } from '@server/amendments/routes';
import { approvalRoutes } from '@server/approvals/routes';
import { logRoutes } from '@server/audit/routes';
import { capRoutes } from '@server/cap/routes';
import { findConsole } from '@server/consoles/credential';
import { consoleRoutes } from '@server/consoles/routes';
import type { Store } from '@server/database/store';
import { draftRoutes } from '@server/drafts/routes';
import { reminderRoutes } from '@server/follow-up/reminders';
import { followUpRoutes } from '@server/follow-up/routes';
import { heardRoutes } from '@server/heard/routes';
import { createApp, type HttpOptions } from '@server/http/create-app';
import { servePage } from '@server/http/page';
import { createApi, type Api } from '@server/http/route';
import { liveRoutes } from '@server/live/routes';
import { readHead } from '@server/log/head';
import { mapRoutes } from '@server/map/routes';
import { planRoutes } from '@server/plans/routes';
import { hasFixedVoice } from '@server/release/fixed-voice';
import { readinessRoutes, type ReadinessOptions } from '@server/readiness/routes';
import { releaseRoutes } from '@server/release/routes';
import { requestRoutes } from '@server/requests/routes';
import { templateRoutes } from '@server/templates/routes';
import { trainingRoutes } from '@server/training/routes';
import { voiceRoutes } from '@server/voices/routes';

const ROUTES = [
  sessionRoutes,
  peopleRoutes,
  consoleRoutes,
  planRoutes,
  amendmentRoutes,
  (api: Api) => voiceRoutes(api, hasFixedVoice),
  releaseRoutes,
  requestRoutes,
  approvalRoutes,
  followUpRoutes,
  reminderRoutes,
  heardRoutes,
  logRoutes,
  capRoutes,
  templateRoutes,
  draftRoutes,
  mapRoutes,
  trainingRoutes,
];

export interface Studio {
  app: FastifyInstance;
  context: Context;
}

/** The whole server, not yet listening. Closing `app` closes the store. */
export async function createStudio(store: Store, options: HttpOptions & ReadinessOptions): Promise<Studio> {
  const context = { ...store, identity: await createIdentity(store, options.origin !== undefined) };
  const app = await createApp(options);
  app.addHook('onClose', () => store.db.destroy());

  const api = createApi(app, context, {
    person: (cookie) => findCaller(context, cookie),
    console: (cookie) => findConsole(context, cookie),
  });
  api.route(getHealth, async () => {
    await readHead(context);
    return { status: 'ok' as const, time: context.now().toISOString() };
  });
  api.route(getOpenApi, () => ({ ...app.swagger() }));
  context.onLogged = await liveRoutes(api);
  for (const addRoutes of ROUTES) addRoutes(api);
  readinessRoutes(api, options);
  await servePage(app, options.pageDir);

  return { app, context };
}
