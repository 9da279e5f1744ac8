import type { ReactNode } from 'react';
import { ListenButton } from '@web/state/sound/listen-button';
import { loadVoice } from '@web/state/voice';

/** The voice that was stored with an alert, without its tones, on the monitor output. */
export function ReplayButton({ voiceId }: { voiceId: string }): ReactNode {
  return (
    <ListenButton key={voiceId} load={() => loadVoice(voiceId)}>
      Replay voice
    </ListenButton>
  );
}
