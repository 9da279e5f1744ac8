import type { ReactNode } from 'react';
import type { Playable } from '@shared/alert/alert';
import { attentionFor, headerFields } from '@shared/plans/signal';
import { buildHeaders } from '@shared/same/header';
import { PreviewButtons } from '@web/features/sound/preview-buttons';
import { useDraft } from '@web/state/draft';
import { serverNow } from '@web/state/now';
import { prepareVoice } from '@web/state/voice';

export function DraftPreview(): ReactNode {
  const { plan, draft, result } = useDraft();

  async function prepare(): Promise<Playable> {
    const voice = await prepareVoice(draft);
    const fields = headerFields(plan, draft, serverNow());
    // A request has no station id of its own: the agency that takes it supplies one.
    const headers = buildHeaders({ ...fields, stationId: fields.stationId || 'REQUEST' });
    return { headers, attention: attentionFor(plan, draft), voice };
  }

  return <PreviewButtons prepare={prepare} disabled={result.verdict === 'refused'} />;
}
