import type { FastifyInstance } from 'fastify';
import { releaseAlert } from '@shared/api/alerts';
import { FIND_THE_CAUSE, isWithin, MINUTE_MS, type Check } from '@server/readiness/check';
import type { Store } from '@server/database/store';

const REMEMBERED_MS = 15 * MINUTE_MS;

/** No trial foresees every fault, so this watches what becomes of real releases. It has a line only after a failure. */
export function releases(app: FastifyInstance, { now }: Store): Check {
  let failedAt: string | undefined;
  app.addHook('onResponse', ({ method, routeOptions }, { statusCode }, done) => {
    if (method === releaseAlert.method && routeOptions.url === releaseAlert.path) {
      if (statusCode >= 500) failedAt = now().toISOString();
      if (statusCode === 200) failedAt = undefined;
    }
    done();
  });

  return {
    id: 'releases',
    title: 'Last release',
    look: () =>
      isWithin(REMEMBERED_MS, failedAt, now())
        ? {
            level: 'failed',
            found: 'It met a fault in the server.',
            at: failedAt,
            advice: `${FIND_THE_CAUSE} Mend it, and play a Practice alert to prove it.`,
          }
        : undefined,
  };
}
