import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { Doorway } from '@web/app/doorway';
import { SetUpForm } from '@web/features/people/set-up-form';

export function SetUpPage(): ReactNode {
  // The token is in the fragment, which a browser never sends to a proxy or writes in a Referer.
  const token = useLocation().hash.slice(1);
  return token ? (
    <Doorway wide title="Set up this studio" lead="You will be its first administrator, and can add others later.">
      <SetUpForm token={token} />
    </Doorway>
  ) : (
    <Doorway title="This studio is not set up yet">
      <p>Open the one-time link that the server printed when it started. Starting it again prints a new one.</p>
    </Doorway>
  );
}
