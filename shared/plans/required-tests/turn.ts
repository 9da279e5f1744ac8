import type { Sender } from '@shared/alert/draft';
import type { PlanFile } from '@shared/plans/plan';
import { authorityNames, findAuthority } from '@shared/plans/standing';
import { stationsOf } from '@shared/plans/territory';
import { listAny } from '@shared/text/words';
import type { Turn } from './schedule';

function isStation(plan: PlanFile, authority: string): boolean {
  return findAuthority(plan, authority)?.originator === 'EAS';
}

/** A station that the plan does not list may be either local primary. */
export function isTurnOf(plan: PlanFile, turn: Turn, sender: Sender): boolean {
  if (!turn.originators.includes(sender.authority)) return false;
  const entries = isStation(plan, sender.authority) ? stationsOf(plan, sender) : [];
  return !turn.station || entries.length === 0 || entries.some(({ role }) => role === turn.station);
}

/** "the LP-2 station", or "County EMA, through the LP-1 station". */
export function whoseTurn(plan: PlanFile, { originators, station }: Turn): string {
  const senders = listAny(authorityNames(plan, originators));
  if (!station) return senders || 'nobody on this studio';
  const primary = `the ${station} station`;
  return originators.every((id) => isStation(plan, id)) ? primary : `${senders}, through ${primary}`;
}
