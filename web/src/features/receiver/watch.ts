import { useEffect } from 'react';
import { useSoundSettings } from '@web/state/sound/settings';

/** Only a workstation that has a return input loads what listens to it. Should that fail, readiness says that nothing listens. */
export function Watch(): null {
  const hasReturnInput = useSoundSettings(({ returnInput }) => returnInput !== undefined);
  useEffect(() => {
    if (hasReturnInput)
      import('./keep-watch').then(
        ({ keepWatch }) => keepWatch('person'),
        () => undefined,
      );
  }, [hasReturnInput]);
  return null;
}
