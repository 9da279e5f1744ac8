import type { ReadinessLine } from '@shared/api/readiness';
import { describeSeconds } from '@shared/text/words';
import { useClockError } from '@web/state/now';

export function useClockLine(): ReadinessLine {
  const lead = useClockError();
  const line = { id: 'workstation-clock', title: 'Workstation clock' };
  if (lead === undefined) return { ...line, level: 'good', found: 'It agrees with the server’s.' };
  const found = `It is ${describeSeconds(Math.abs(lead) / 1000)} ${lead > 0 ? 'ahead of' : 'behind'} the server’s.`;
  return { ...line, level: 'warning', found, advice: 'Set both clocks.' };
}
