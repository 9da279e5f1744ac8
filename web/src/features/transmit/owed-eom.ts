import { useEffect } from 'react';
import { listUnsettledAlerts } from '@shared/api/alerts';
import { eomTimeline } from '@shared/same/sequence';
import { useApi } from '@web/state/api';
import { useFollowsConsoles } from '@web/state/consoles';
import { useSessionIfAny } from '@web/state/session';
import { whenAirIsFree, withAirLock } from '@web/state/sound/air-lock';
import { openLine } from '@web/state/sound/line';
import { useSoundSettings } from '@web/state/sound/settings';
import { useAir } from './air';
import { recordLoss } from './follow';
import { DESTINATIONS, ledger, subjectOf, useLedger, without, type Subject } from './ledger';
import { report } from './outbox';

/** A tab's last write to storage can reach the others after its lock does. */
const STORAGE_DELAY_MS = 500;

/**
 * Chromium keeps a closed stream for 5 s, and hands it to any context with the same device and buffer. The stream of a device
 * that went away has been moved to the default output, so an EOM takes a buffer that neither its alert nor its last try had.
 */
const EOM_BUFFERS_SECONDS = [0.08, 0.07];
let tries = 0;

export type Debt = Subject & { cause: string };

/** An alert that is still listed as playing once the air lock is free was cut off by the death of its page. */
export function useLossWatch(): void {
  const playing = useLedger((state) => state.playing);
  useEffect(() => {
    if (playing.length === 0) return;
    const watch = new AbortController();
    const recordLosses = (): void => {
      const stillListed = ledger.read().playing.map(({ alertId }) => alertId);
      if (!watch.signal.aborted) playing.filter(({ alertId }) => stillListed.includes(alertId)).forEach(recordLoss);
    };
    whenAirIsFree(() => setTimeout(recordLosses, STORAGE_DELAY_MS), watch.signal);
    return () => watch.abort();
  }, [playing]);
}

/** This browser's own debts, and those that only the server knows of: a browser that crashes can lose its last writes. */
export function useDebts(): Debt[] {
  const { playing, eomOwed, outbox } = useLedger();
  const hasEncoder = useSoundSettings(({ encoder }) => encoder !== undefined);
  const mayOriginate = useSessionIfAny()?.grants.includes('originator') ?? false;
  const enabled = hasEncoder && mayOriginate;
  const { data: unsettled = [] } = useApi(listUnsettledAlerts, {}, { enabled });
  // A console's debt has a notice of its own.
  const followsConsoles = useFollowsConsoles();

  const knownHere = new Set([...playing, ...eomOwed, ...outbox].map(({ alertId }) => alertId));
  const logged = unsettled
    .filter(({ id, byConsole }) => enabled && !knownHere.has(id) && !(byConsole && followsConsoles))
    .map((alert) => ({
      ...subjectOf(alert),
      cause:
        alert.state.status === 'failed'
          ? `Failed: ${alert.state.reason}`
          : 'Outcome unknown: its end was never reported.',
    }));
  return [...eomOwed, ...logged];
}

export function forgetDebt({ alertId }: Pick<Subject, 'alertId'>): void {
  ledger.update({ eomOwed: without(ledger.read().eomOwed, alertId) });
}

/** Needs neither the server nor a sign-in. The debt stands until the last EOM has left the device. */
export function sendEom(subject: Subject): Promise<void> {
  return withAirLock(async () => {
    const line = await openLine(DESTINATIONS[subject.mode], EOM_BUFFERS_SECONDS[tries++ % EOM_BUFFERS_SECONDS.length]);
    const playback = line.play({ kind: 'eom' });
    useAir.setState({ airing: { subject, deviceName: line.route.device.name, parts: eomTimeline(), playback } });
    const ending = await playback.ended;
    useAir.setState({ airing: undefined });
    if ('reason' in ending) throw new Error(ending.reason);
    report(subject, { type: 'eom-sent' });
    forgetDebt(subject);
    useAir.setState({ outcome: { subject, state: { status: 'eom-sent' } } });
  });
}
