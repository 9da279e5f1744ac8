import { useEffect, type ReactNode } from 'react';
import { LOG_ROLES, ROLES } from '@shared/accounts/roles';
import { recheck } from '@shared/api/readiness';
import { FirstSteps } from '@web/app/first-steps';
import { Button } from '@web/components/button';
import { Loading } from '@web/components/loaded';
import { FailureNotice } from '@web/components/notice';
import { Page } from '@web/components/page';
import { BackupPanel } from '@web/features/readiness/backup-panel';
import { ReadinessReport } from '@web/features/readiness/readiness-report';
import { useClockLine } from '@web/features/readiness/use-clock-line';
import { useServerLines } from '@web/features/readiness/use-server-lines';
import { useSoundLines } from '@web/features/sound/use-sound-lines';
import { useEomLines } from '@web/features/transmit/use-eom-lines';
import { refresh, useAction } from '@web/state/api';
import { useHolds } from '@web/state/session';
import { ModePage } from './mode-page';

const POLL_MS = 3000;

export function ReadinessPage(): ReactNode {
  const workstation = [...useSoundLines(), ...useEomLines(), useClockLine()];
  const { lines, checking } = useServerLines(POLL_MS);
  const again = useAction(recheck);
  const hasRole = useHolds(ROLES);
  const mayRecheck = useHolds(LOG_ROLES);
  const administrator = useHolds(['administrator']);
  const keepsBackups = useHolds(['host-administrator']);
  const busy = again.isPending || checking;

  // The banner's copy may be a minute old.
  useEffect(() => void refresh('settings'), []);

  if (!hasRole) return <ModePage />;
  return (
    <Page
      title="Could we send now?"
      lead="A real alert, from this workstation."
      actions={
        mayRecheck && (
          <Button busy={busy} onClick={() => again.mutate({})}>
            {busy ? 'Checking…' : 'Check again'}
          </Button>
        )
      }
    >
      <FailureNotice error={again.error} />
      {lines ? (
        <ReadinessReport lines={[...workstation, ...lines]}>{administrator && <FirstSteps />}</ReadinessReport>
      ) : (
        <Loading />
      )}
      {lines && keepsBackups && <BackupPanel everyMs={POLL_MS} />}
    </Page>
  );
}
