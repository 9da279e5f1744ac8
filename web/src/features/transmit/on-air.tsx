import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useDialogSlots } from '@web/components/dialog';
import { Notice } from '@web/components/notice';
import { useFollowsConsoles } from '@web/state/consoles';
import { useNow } from '@web/state/now';
import { watchAutoplay } from '@web/state/sound/autoplay';
import { watchDevices } from '@web/state/sound/devices';
import { listenTo } from '@web/state/sound/return-input';
import { useSoundSettings } from '@web/state/sound/settings';
import { useAir } from './air';
import { AiringBar } from './airing-bar';
import { DebtNotice } from './debt-notice';
import { useLedger } from './ledger';
import styles from './on-air.module.css';
import { retryReports } from './outbox';
import { OutcomeNotice } from './outcome-notice';
import { useDebts, useLossWatch } from './owed-eom';
import { WaitNotices } from './wait-notices';

/** A report that goes through at once is not worth a word. */
const LATE_REPORT_MS = 2000;

function ConsoleAirMissing(): ReactNode {
  return <Notice tone="warning">This page cannot show what the console plays. Reload it.</Notice>;
}

// A failure to load must not take the dock down, and Abort with it.
const ConsoleAir = lazy(async () => ({
  default: await import('./console-air').then(
    (loaded) => loaded.ConsoleAir,
    () => ConsoleAirMissing,
  ),
}));

/** Mounted only while there is something to report. */
function OutboxNotice({ oldestAt }: { oldestAt: number }): ReactNode {
  const now = useNow(LATE_REPORT_MS / 2).getTime();
  useEffect(() => retryReports(), []);
  return (
    now - oldestAt > LATE_REPORT_MS && (
      <Notice tone="warning" title="An outcome is not in the log yet.">
        This browser is keeping it, and logs it once the server answers and the sender is signed in.
      </Notice>
    )
  );
}

/** Runs the sound chain for as long as the page is open, and shows whatever about it must not be missed. */
export function OnAir(): ReactNode {
  const { airing, outcome } = useAir();
  const { playing, outbox } = useLedger();
  const dialogSlot = useDialogSlots(({ slots }) => slots.at(-1));
  const debts = useDebts();
  const consoleAir = useFollowsConsoles() && (
    <Suspense>
      <ConsoleAir />
    </Suspense>
  );
  const returnId = useSoundSettings(({ returnInput }) => returnInput?.id);

  useEffect(() => watchDevices(), []);
  useEffect(() => watchAutoplay(), []);
  useEffect(() => (returnId === undefined ? undefined : listenTo(returnId)), [returnId]);
  useLossWatch();

  return (
    <section aria-label="Transmission" className={`${styles.dock} screen-only`}>
      {airing && (dialogSlot ? createPortal(<AiringBar airing={airing} />, dialogSlot) : <AiringBar airing={airing} />)}
      {!airing && playing[0] && (
        <Notice tone="warning" title="Another tab is playing an alert.">
          {playing[0].title}. Abort is in that tab.
        </Notice>
      )}
      {consoleAir && dialogSlot ? createPortal(consoleAir, dialogSlot) : consoleAir}
      <WaitNotices />
      {debts.map((debt) => (
        <DebtNotice key={debt.alertId} debt={debt} />
      ))}
      {!airing && outcome && (
        <OutcomeNotice outcome={outcome} onDismiss={() => useAir.setState({ outcome: undefined })} />
      )}
      {outbox[0] && <OutboxNotice oldestAt={outbox[0].madeAt} />}
    </section>
  );
}
