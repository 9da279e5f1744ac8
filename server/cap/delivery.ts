import type { Store } from '@server/context';

export function liveDelivery(_store: Store, _agencyId: string): Promise<'encoder' | 'feed'> {
  return Promise.resolve('encoder');
}
