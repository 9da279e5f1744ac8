import { EOM_FIRST } from '@shared/alert/console-route';
import type { ReadinessLine } from '@shared/api/readiness';
import { useLedger } from './ledger';

/** A line only while this workstation owes an EOM, which holds up every live alert. */
export function useEomLines(): ReadinessLine[] {
  const debt = useLedger(({ eomOwed }) => eomOwed).find(({ mode }) => mode === 'live');
  if (!debt) return [];
  return [{ id: 'eom', title: 'Owed EOM', level: 'failed', found: `${debt.title} was cut off.`, advice: EOM_FIRST }];
}
