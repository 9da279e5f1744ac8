import type { Playable } from '@shared/alert/alert';
import type { Draft } from '@shared/alert/draft';
import type { Plan } from '@shared/plans/plan';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/context';

export function voiceForRelease(
  _store: Store,
  _caller: Caller,
  _plan: Plan,
  _draft: Draft,
  _voiceId: string | undefined,
): Promise<Playable['voice']> {
  return Promise.resolve(undefined);
}
