import { useEffect } from 'react';
import type { Alert } from '@shared/alert/alert';
import { AIR_IS_TAKEN, consoleBlocker, EOM_FIRST } from '@shared/alert/console-route';
import type { Draft } from '@shared/alert/draft';
import { describeAlertKind } from '@shared/alert/kind';
import { prepareContext } from '@web/same-worklet/output-context';
import { useConsolePlays, useConsoles, WATCH_MS } from '@web/state/consoles';
import { useRoute, voiceAtRate } from '@web/state/sound/line';
import { loadVoice } from '@web/state/voice';
import { useAir, type Way } from './air';
import { DESTINATIONS, useLedger } from './ledger';
import { publish } from './publish';
import { transmit } from './transmit';
import { useWait } from './use-wait';

interface Transmitter {
  /** Why nothing can be sent just now. */
  blocker: string | undefined;
  /** Resolves when the sound begins, or where nothing plays, at the release. */
  send: (release: (calledOff: AbortSignal) => Promise<Alert>) => Promise<Alert>;
}

export function useTransmitter(draft: Draft, voiceId: string | undefined, routing: Way): Transmitter {
  const { mode } = draft;
  const plays = routing.toStations && !routing.byFeed && !routing.byConsole;
  const consoles = useConsoles(routing.byConsole ? WATCH_MS : undefined);
  const consoleStates = useConsolePlays().data?.map(({ alert }) => alert.state) ?? [];
  const wait = useWait();
  const waiting = useAir((air) => air.waiting !== undefined);
  const route = useRoute(DESTINATIONS[mode]);
  const airingHere = useAir(({ airing }) => airing !== undefined);
  const airingAnywhere = useLedger(({ playing }) => playing.length > 0);
  const eomOwed = useLedger((ledger) => mode === 'live' && ledger.eomOwed.some((debt) => debt.mode === 'live'));
  const { device, bufferSeconds } = plays && route.ok ? route.value : {};

  // Readies the generator and the voice while the person is still reading. A failure here comes up again in `transmit`.
  useEffect(() => {
    if (!device || !bufferSeconds) return;
    const { sampleRate, discard } = prepareContext({ device, bufferSeconds });
    if (voiceId !== undefined) {
      loadVoice(voiceId)
        .then((voice) => voiceAtRate(voice, sampleRate))
        .catch(() => undefined);
    }
    return discard;
  }, [voiceId, device, bufferSeconds]);

  function blocker(): string | undefined {
    if (waiting) return 'The server has not answered yet: see the top of the page.';
    if (routing.byConsole) return consoleBlocker(consoles, consoleStates);
    if (!plays) return undefined;
    if (!route.ok) return route.reason;
    if (airingHere || airingAnywhere) return AIR_IS_TAKEN;
    return eomOwed ? EOM_FIRST : undefined;
  }

  const send: Transmitter['send'] = (releaseUnless) =>
    wait({
      mode,
      title: describeAlertKind(draft),
      stoppable: plays,
      routing,
      work(calledOff) {
        const release = (): Promise<Alert> => releaseUnless(calledOff);
        return plays ? transmit({ mode, voiceId, release, calledOff }) : publish(release, routing);
      },
    });

  return { blocker: blocker(), send };
}
