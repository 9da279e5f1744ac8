import type { ReactNode } from 'react';
import { requestFor } from '@shared/api/request-for';
import { getVoice } from '@shared/api/voices';
import { Row } from '@web/components/layout';
import { ListenButton } from '@web/state/sound/listen-button';
import { loadVoice } from '@web/state/voice';

/** The recording that came with a request. The file is for an agency that does not use this studio. */
export function TheirRecording({ id }: { id: string }): ReactNode {
  return (
    <Row>
      <ListenButton className="screen-only" load={() => loadVoice(id)}>
        Listen
      </ListenButton>
      <a href={requestFor(getVoice, { params: { id } }).url} download="request.wav">
        request.wav
      </a>
    </Row>
  );
}
