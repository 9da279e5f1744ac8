import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useDialogSlots } from '@web/components/dialog';
import { Notice } from '@web/components/notice';
import { useFollowsConsoles } from '@web/state/consoles';
import { watchAutoplay } from '@web/state/sound/autoplay';
import { watchDevices } from '@web/state/sound/devices';
import { listenTo } from '@web/state/sound/return-input';
import { useSoundSettings } from '@web/state/sound/settings';
import { useAir } from './air';
import { AiringBar } from './airing-bar';
import { DebtNotice } from './debt-notice';
import { useLedger } from './ledger';
import styles from './on-air.module.css';
import { OutboxNotice } from './outbox-notice';
import { OutcomeNotice } from './outcome-notice';
import { useDebts, useLossWatch } from './owed-eom';
import { usePutAway } from './use-put-away';
import { WaitNotices } from './wait-notices';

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

const dismissOutcome = (): void => useAir.setState({ outcome: undefined });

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
  usePutAway(outcome?.state, dismissOutcome);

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
      {!airing && outcome && <OutcomeNotice outcome={outcome} onDismiss={dismissOutcome} />}
      {outbox[0] && <OutboxNotice oldest={outbox[0]} />}
    </section>
  );
}
