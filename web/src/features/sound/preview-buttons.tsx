import { useMutation } from '@tanstack/react-query';
import { Headphones, Speech, Square } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { z } from 'zod';
import type { Playable } from '@shared/alert/alert';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { Row } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { SYSTEM_DEFAULT } from '@web/same-worklet/device';
import { useSession } from '@web/state/session';
import { useRoute, voiceAtRate } from '@web/state/sound/line';
import { playOnMonitor, stopMonitor } from '@web/state/sound/monitor';
import { announcePreview } from '@web/state/sound/previewed';
import { stored } from '@web/state/stored';
import { loadVoice } from '@web/state/voice';
import { SoundSettingsLink } from './sound-settings-link';

type Kind = 'alert' | 'voice';

const noticeRead = stored('eas-studio.preview-notice', z.object({ sessionId: z.string().optional() }));

function preview(kind: Kind, prepare: () => Promise<Playable>): Promise<void> {
  return playOnMonitor(kind === 'alert' ? 'monitor' : 'cue', async () => {
    const { headers, attention, voice } = await prepare();
    const audio = voice && (await loadVoice(voice.id));
    if (kind === 'alert') announcePreview(headers);
    if (kind === 'alert') return (rate) => ({ kind, headers, attention, voice: audio && voiceAtRate(audio, rate) });
    if (!audio) throw new Error('This alert has no voice message. It is the header and the end of message alone.');
    return (rate) => ({ kind, voice: voiceAtRate(audio, rate) });
  });
}

function TonesNotice({ onPlay, onClose }: { onPlay: () => void; onClose: () => void }): ReactNode {
  const route = useRoute('monitor');
  return (
    <Dialog title="A preview plays real alert tones" onClose={onClose}>
      <p>
        A decoder that hears them will act on them. Federal rules forbid transmitting them outside an emergency or an
        authorized test (47 CFR 11.45). Use headphones, away from open microphones, radios and calls.
      </p>
      {route.ok && route.value.device === SYSTEM_DEFAULT && (
        <Notice tone="warning">
          They will play on the system’s default output. Make sure that it is not wired to an encoder.
        </Notice>
      )}
      {route.ok && route.value.device !== SYSTEM_DEFAULT && <p>They will play on {route.value.device.name} only.</p>}
      <Row>
        <Button variant="primary" onClick={onPlay}>
          Play the preview
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </Row>
    </Dialog>
  );
}

interface Props {
  prepare: () => Promise<Playable>;
  disabled?: boolean;
}

export function PreviewButtons({ prepare, disabled }: Props): ReactNode {
  const sessionId = useSession().id;
  const route = useRoute('monitor');
  const [asking, setAsking] = useState(false);
  const play = useMutation({ mutationFn: (kind: Kind) => preview(kind, prepare) });
  const playing = play.isPending ? play.variables : undefined;

  // Tones must not go on where there is no Stop.
  useEffect(() => stopMonitor, []);

  function stop(): void {
    stopMonitor();
    play.reset();
  }

  function previewAlert(): void {
    if (route.ok && noticeRead.read().sessionId !== sessionId) setAsking(true);
    else play.mutate('alert');
  }

  function acceptNotice(): void {
    noticeRead.update({ sessionId });
    setAsking(false);
    play.mutate('alert');
  }

  const button = (kind: Kind, face: ReactNode, onClick: () => void): ReactNode =>
    playing === kind ? (
      <Button onClick={stop}>
        <Square /> Stop
      </Button>
    ) : (
      <Button disabled={disabled} onClick={onClick}>
        {face}
      </Button>
    );

  return (
    <>
      {button(
        'alert',
        <>
          <Headphones /> Preview
        </>,
        previewAlert,
      )}
      {button(
        'voice',
        <>
          <Speech /> Voice only
        </>,
        () => play.mutate('voice'),
      )}
      {asking && <TonesNotice onPlay={acceptNotice} onClose={() => setAsking(false)} />}
      {play.error && (
        <Dialog title="The preview could not be played" onClose={play.reset}>
          <FailureNotice error={play.error} />
          <Row>
            {!route.ok && <SoundSettingsLink />}
            <Button onClick={play.reset}>Back to the alert</Button>
          </Row>
        </Dialog>
      )}
    </>
  );
}
