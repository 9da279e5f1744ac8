import { useEffect } from 'react';
import type { Alert } from '@shared/alert/alert';
import type { Mode } from '@shared/alert/draft';
import { prepareContext } from '@web/same-worklet/output-context';
import { useRoute, voiceAtRate } from '@web/state/sound/line';
import { loadVoice } from '@web/state/voice';
import { useAir } from './air';
import { DESTINATIONS, useLedger } from './ledger';
import { EOM_FIRST, transmit, type Order } from './transmit';

interface Transmitter {
  /** Why nothing can be sent just now. */
  blocker: string | undefined;
  transmit: (order: Order) => Promise<Alert>;
}

export function useTransmitter(mode: Mode, voiceId: string | undefined): Transmitter {
  const route = useRoute(DESTINATIONS[mode]);
  const airingHere = useAir(({ airing }) => airing !== undefined);
  const airingAnywhere = useLedger(({ playing }) => playing.length > 0);
  const eomOwed = useLedger((ledger) => mode === 'live' && ledger.eomOwed.some((debt) => debt.mode === 'live'));
  const { device, bufferSeconds } = route.ok ? route.value : {};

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
    if (!route.ok) return route.reason;
    if (airingHere || airingAnywhere) return 'An alert is playing. Wait for it to end.';
    return eomOwed ? EOM_FIRST : undefined;
  }

  return { blocker: blocker(), transmit: (order) => transmit(mode, voiceId, order) };
}
