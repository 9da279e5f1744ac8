import { useEffect, useEffectEvent, useState } from 'react';
import { MAX_FAULT_LENGTH, type Duty, type Status } from '@shared/api/standby';
import { unopenedReason } from '@web/same-worklet/device';
import { prepareContext } from '@web/same-worklet/output-context';
import { whenAirIsFree } from '@web/state/sound/air-lock';
import { useSoundHeld } from '@web/state/sound/autoplay';
import { useEncoderUnopened } from '@web/state/sound/encoder-trial';
import { useRoute } from '@web/state/sound/line';
import { useReturnInput } from '@web/state/sound/return-input';
import { ledger, useLedger } from './ledger';
import { Duties } from './standby-duties';
import { keepLink, say, useLink } from './standby-link';

/** By then the audio thread has said where in the alert it is. */
const SOUND_BEGUN_MS = 200;

/** Why this browser could not play. The server knows for itself what the consoles are playing, and what they owe. */
function useFault(wanted: boolean): string | undefined {
  const route = useRoute('encoder');
  const held = useSoundHeld();
  const unopened = useEncoderUnopened(wanted);
  const { playing, eomOwed } = useLedger();
  if (!route.ok) return route.reason;
  if (held) return 'Its browser allows no sound until someone clicks on the page.';
  if (unopened) return unopenedReason(route.value.device);
  if (playing.some(({ byConsole }) => !byConsole)) return 'Someone at that computer is playing an alert.';
  return eomOwed.some(({ mode, byConsole }) => mode === 'live' && !byConsole)
    ? 'An alert that was sent from that computer owes an EOM, which must be sent there.'
    : undefined;
}

/** Has the generator loaded before each alert, which is most of the time that a start takes. `turn` counts what was played. */
function usePreparedOutput(wanted: boolean, turn: number): void {
  const route = useRoute('encoder');
  const { device, bufferSeconds } = wanted && route.ok ? route.value : {};
  useEffect(
    () => (device && bufferSeconds ? prepareContext({ device, bufferSeconds }).discard : undefined),
    [device, bufferSeconds, turn],
  );
}

/** Nobody is there to reload the page when the studio is upgraded. */
function upgradeWatch(stop: AbortSignal): (duty: Duty) => void {
  let known: string | undefined;
  return ({ version, play }) => {
    known ??= version;
    if (version !== known && !play) whenAirIsFree(() => location.reload(), stop);
  };
}

/** Stands by for as long as it is mounted. Gives the reason, if there is one, that this browser could not play. */
export function useStandby(): string | undefined {
  const paired = useLink(({ identity }) => identity !== undefined);
  const fault = useFault(paired);
  const listening = useReturnInput(({ status }) => status === 'listening');
  const [turn, setTurn] = useState(0);
  usePreparedOutput(paired, turn);

  const statusOf = useEffectEvent((playing: Status['playing']): Status => ({
    fault: fault?.slice(0, MAX_FAULT_LENGTH),
    listening,
    playing,
    owes: ledger.read().eomOwed.find(({ byConsole }) => byConsole)?.alertId,
  }));

  useEffect(() => {
    if (!isSecureContext) return;
    const stop = new AbortController();
    const noteVersion = upgradeWatch(stop.signal);
    const status = (): Status => statusOf(duties.playing());
    const duties = new Duties((playing) => {
      if (playing) setTimeout(() => say(status()), SOUND_BEGUN_MS);
      else setTurn((count) => count + 1);
    });
    const unlink = keepLink({
      status,
      take(duty) {
        duties.take(duty);
        noteVersion(duty);
      },
    });
    return () => {
      stop.abort();
      unlink();
    };
  }, []);

  return fault;
}
