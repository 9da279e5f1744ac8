import { useState, type ReactNode } from 'react';
import { isReady } from '@shared/alert/console-route';
import { Button } from '@web/components/button';
import { useConsoles, useConsolesInUse } from '@web/state/consoles';
import { useRoute } from '@web/state/sound/line';

/**
 * Whether an alert that is `forEncoder` goes through a console. A workstation whose own encoder is missing is offered one, since
 * the studio never chooses another device for her.
 */
export function useConsoleChoice(forEncoder: boolean): { byConsole: boolean; offer: ReactNode } {
  const [chosen, setChosen] = useState(false);
  const unwired = useConsolesInUse().length > 0;
  const anyReady = useConsoles().some(isReady);
  const missing = !useRoute('encoder').ok;
  const byConsole = forEncoder && (unwired || chosen);
  const offer = forEncoder && !byConsole && missing && anyReady && (
    <Button onClick={() => setChosen(true)}>Send through the console</Button>
  );
  return { byConsole, offer };
}
