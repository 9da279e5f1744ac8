import { useEffect } from 'react';
import { useSoundSettings } from '@web/state/sound/settings';
import type { Credential } from './reporter';

/** Only a browser that has a return input loads what listens to it. Should that fail, readiness says that nothing listens. */
export function Watch({ credential }: { credential: Credential }): null {
  const hasReturnInput = useSoundSettings(({ returnInput }) => returnInput !== undefined);
  useEffect(() => {
    if (hasReturnInput)
      import('./keep-watch').then(
        ({ keepWatch }) => keepWatch(credential),
        () => undefined,
      );
  }, [hasReturnInput, credential]);
  return null;
}
