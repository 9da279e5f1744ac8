import type { ReactNode } from 'react';
import { Page } from '@web/components/page';
import { RecordingPanel } from '@web/features/receiver/recording-panel';
import { ReturnPanel } from '@web/features/receiver/return-panel';

export function ReceiverPage(): ReactNode {
  return (
    <Page title="Receiver" lead="Decodes the alerts on a return input, or in a recording.">
      <ReturnPanel />
      <RecordingPanel />
    </Page>
  );
}
