import { ROLES } from '@shared/accounts/roles';
import { getReadiness, type ReadinessLine } from '@shared/api/readiness';
import { useApi } from '@web/state/api';
import { useHolds } from '@web/state/session';

interface ServerLines {
  /** Undefined until the server has answered, or failed to. */
  lines: ReadinessLine[] | undefined;
  checking: boolean;
}

export function useServerLines(everyMs: number): ServerLines {
  const { data, error } = useApi(getReadiness, {}, { enabled: useHolds(ROLES), refetchInterval: everyMs });
  if (!error) return { lines: data?.lines, checking: data?.checking ?? false };
  // What it said before would no longer be true.
  const advice = 'If it is urgent, use the encoder’s own panel.';
  return { lines: [{ id: 'server', title: 'Server', level: 'failed', found: error.message, advice }], checking: false };
}
