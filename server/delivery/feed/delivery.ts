import type { Store } from '@server/database/store';
import { sendsByFeedAlone } from './settings';

/** How an agency's live alerts leave. Those that go to an encoder are on the feed as well, while it is on. */
export async function liveDelivery(store: Store, agencyId: string): Promise<'encoder' | 'feed'> {
  return (await sendsByFeedAlone(store, agencyId)) ? 'feed' : 'encoder';
}
