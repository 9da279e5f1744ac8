import type { AlertRequest } from '@shared/requests/request';
import { useSession } from '@web/state/session';

export interface Sides {
  /** Her agency asked. In Practice it is on both sides. */
  asks: boolean;
  answers: boolean;
  mayAct: boolean;
}

export function useSides(): (request: AlertRequest) => Sides {
  const { agency, grants } = useSession();
  return ({ from, to, draft }) => ({
    asks: from.agencyId === agency.id,
    answers: to.agencyId === agency.id,
    mayAct: draft.mode === 'practice' || grants.includes('originator'),
  });
}
