import { goesTo } from '@shared/alert/channel';
import { abortAlert, releaseAlert, reportAlertEvent, type ReleaseOrder } from '@shared/api/alerts';
import type { Route } from '@server/delivery/route';
import { repeat } from '@server/http/repeat';
import type { Api } from '@server/http/route';
import { reachRoutes } from '@server/ipaws-account/routes';
import { accountRoutes } from './account-routes';
import { alarmRoutes } from './alarms';
import { usableAccounts, watchConnections } from './connection';
import { Courier } from './courier';
import { Line } from './line';
import { proficiencyRoutes } from './proficiency';
import { doubtUnsettled } from './progress';
import { queueRelease, queueWithdrawal } from './queue';

/** How soon a message is noticed that this server did not queue, or that had to wait. */
const ROUND_MS = 500;
/** Time for a page to ask to start, which would otherwise queue behind the posting's own write. That call ends the wait. */
const HEAD_START_MS = 50;
const WATCH_MS = 60_000;
const QUEUEING_PATHS: readonly (string | undefined)[] = [releaseAlert.path, reportAlertEvent.path, abortAlert.path];

function serve(api: Api): void {
  const { app, context } = api;
  const line = new Line();
  const courier = new Courier(context, line);
  reachRoutes(api);
  accountRoutes(api, line);
  proficiencyRoutes(api, line);
  alarmRoutes(api);

  // These close in the opposite order, so a connection that is being watched is cut before it is waited for.
  repeat(app, WATCH_MS, () => watchConnections(context, line));
  app.addHook('onClose', () => courier.close());
  const round = repeat(app, ROUND_MS, () => courier.round());

  // The sender has her answer first, so the encoder never waits for IPAWS.
  app.addHook('onResponse', ({ method, routeOptions: { url }, body }, { statusCode }, done) => {
    if (method === 'POST' && statusCode === 200 && QUEUEING_PATHS.includes(url)) {
      const mayBePlayed = url === releaseAlert.path && goesTo((body as ReleaseOrder).draft, 'eas');
      if (mayBePlayed) setTimeout(round, HEAD_START_MS).unref();
      else round();
    }
    done();
  });
  app.addHook('onReady', async () => {
    const [first] = await usableAccounts(context);
    if (first) void line.warm(first.account);
  });
}

/** Carries what a release names for it, and the Cancels that follow. */
export const ipaws: Route = { serve, open: queueRelease, withdraw: queueWithdrawal, restore: doubtUnsettled };
