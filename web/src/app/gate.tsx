import { Suspense, useEffect, type ReactNode } from 'react';
import { getSession } from '@shared/api/session';
import { Loaded, Loading } from '@web/components/loaded';
import { SignInForm } from '@web/features/account/sign-in-form';
import { call, queryClient, useApi } from '@web/state/api';
import { keepTrying } from '@web/state/keep-trying';
import { SessionContext } from '@web/state/session';
import { Doorway } from './doorway';
import { lazyPage } from './lazy-page';
import { AppRoutes } from './routes';

const RETRY_MS = 3000;

const setUpPage = lazyPage(async () => (await import('./pages/set-up-page')).SetUpPage);

/** Shows the studio to whoever is signed in. The address stays as it is, so signing in again returns to the same page. */
export function Gate(): ReactNode {
  const query = useApi(getSession, {});
  const personId = query.data?.session?.person.id;

  // A page opened during an outage comes up when that ends. It asks on the side, so that the failure stays on screen.
  const { isLoadingError, refetch } = query;
  useEffect(() => {
    if (!isLoadingError) return;
    return keepTrying(RETRY_MS, () => call(getSession, {}).then(() => refetch()));
  }, [isLoadingError, refetch]);

  // The next person at this desk must see nothing that was fetched for the last.
  useEffect(() => {
    if (personId === undefined) return;
    return () => queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'session' });
  }, [personId]);

  return (
    <Suspense fallback={<Loading />}>
      <Loaded query={query} failedTitle="The studio could not be opened">
        {({ session, needsSetUp }) =>
          session ? (
            <SessionContext key={session.person.id} value={session}>
              <AppRoutes />
            </SessionContext>
          ) : needsSetUp ? (
            setUpPage
          ) : (
            <Doorway title="Sign in">
              <SignInForm />
            </Doorway>
          )
        }
      </Loaded>
    </Suspense>
  );
}
