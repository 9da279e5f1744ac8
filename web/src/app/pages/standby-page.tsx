import type { ReactNode } from 'react';
import { ConsoleWatch } from '@web/features/receiver/console-watch';
import { StandbyScreen } from '@web/features/transmit/standby-screen';

/** The console's page. Nobody is signed in at it, so nothing here may use the session. */
export function StandbyPage(): ReactNode {
  return (
    <StandbyScreen>
      <ConsoleWatch />
    </StandbyScreen>
  );
}
