import type { Alert, Release } from '@shared/alert/alert';
import type { Posting } from '@shared/alert/delivery';
import type { Mode } from '@shared/alert/draft';
import { openPlay } from '@server/delivery/encoder/console-plays';
import { encoderRoutes } from '@server/delivery/encoder/routes';
import { feed } from '@server/delivery/feed/route';
import { sendsByFeedAlone } from '@server/delivery/feed/settings';
import { hand } from '@server/delivery/hand/route';
import { ipaws } from '@server/delivery/ipaws/route';
import type { Route } from '@server/delivery/route';
import type { Api } from '@server/http/route';
import type { Transaction } from '@server/log/record';

/** Every route beside the encoder. A new one is a folder in `server/delivery`, named here. */
const ROUTES: readonly Route[] = [feed, hand, ipaws];

/** The route that the sender waits for. */
export async function mainRoute(tx: Transaction, agencyId: string, mode: Mode): Promise<Release['delivery']> {
  if (mode === 'practice') return 'monitor';
  return (await sendsByFeedAlone(tx, agencyId)) ? 'feed' : 'encoder';
}

/** No route is ever offered Practice. */
export async function openDeliveries(tx: Transaction, release: Release): Promise<Posting[]> {
  if (release.byConsole) await openPlay(tx, release);
  const postings: Posting[] = [];
  for (const route of release.draft.mode === 'live' ? ROUTES : []) {
    const posting = await route.open(tx, release);
    if (posting) postings.push(posting);
  }
  return postings;
}

export function withdrawDeliveries(alert: Alert, now: Date): Posting[] {
  return ROUTES.flatMap((route) => route.withdraw(alert, now) ?? []);
}

export function restoreDeliveries(alert: Alert): Posting[] {
  return ROUTES.flatMap((route) => route.restore?.(alert) ?? []);
}

export function serveDeliveries(api: Api): void {
  encoderRoutes(api, withdrawDeliveries);
  for (const route of ROUTES) route.serve(api);
}
