import { createContext, use } from 'react';
import { holdsAny, type Grant } from '@shared/accounts/roles';
import { getSession, type Session } from '@shared/api/session';
import { useApi } from './api';

export const SessionContext = createContext<Session | undefined>(undefined);

/** For anything beneath the sign-in gate. */
export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('useSession is used outside the sign-in gate');
  return session;
}

/** For what is also shown outside the gate, as the on-air dock is. */
export function useSessionIfAny(): Session | undefined {
  return useApi(getSession, {}).data?.session;
}

/** Only for deciding what to show. The server decides what is allowed. */
export function useHolds(grants: readonly Grant[]): boolean {
  return holdsAny(useSession().grants, grants);
}
