import { z } from 'zod';
import type { Draft } from '@shared/alert/draft';
import { servesCounty } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { findAuthority } from '@shared/plans/standing';
import type { Taker } from '@shared/requests/request';
import { readAgencies } from '@server/accounts/agencies';
import { grantsOf, type Caller } from '@server/accounts/caller';
import { peopleAtDesks } from '@server/accounts/desks';
import type { Store } from '@server/database/store';
import { defineSetting } from '@server/settings/setting';

export const dutyPhone = defineSetting('duty-phone', z.string(), '');

/** In Practice the caller's own agency plays the other, so that no rehearsal reaches a real duty officer. */
export function playedBy({ agency }: Caller, plan: Plan, authority: string): Taker {
  return { authority, agencyId: agency.id, name: findAuthority(plan, authority)?.name ?? authority };
}

/** Those on this studio come first, in the plan's order. An authority with no agency here can still be phoned. */
export async function takersFor(
  store: Store,
  caller: Caller,
  plan: Plan,
  draft: Draft,
  via: string[],
): Promise<Taker[]> {
  if (draft.mode === 'practice') return via.map((authority) => playedBy(caller, plan, authority));
  const serving = (await readAgencies(store, { plan: plan.id })).filter((agency) => servesCounty(plan, agency, draft));
  const here: Taker[] = [];
  const elsewhere: Taker[] = [];
  for (const authority of via) {
    const agencies = serving.filter((agency) => agency.authority === authority);
    if (agencies.length === 0) elsewhere.push({ authority, name: findAuthority(plan, authority)?.name ?? authority });
    for (const { id, name } of agencies) {
      here.push({ authority, agencyId: id, name, phone: (await dutyPhone.read(store, id)) || undefined });
    }
  }
  return [...here, ...elsewhere];
}

/** Whether someone who could send an alert for this agency has the studio open. */
export async function isAttended(store: Store, agencyId: string | undefined): Promise<boolean> {
  const [agency] = agencyId === undefined ? [] : await readAgencies(store, { id: agencyId });
  if (!agency) return false;
  return (await peopleAtDesks(store, agency.id)).some((person) => grantsOf(person, agency).includes('originator'));
}
