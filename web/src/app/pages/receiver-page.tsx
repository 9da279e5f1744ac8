import type { ReactNode } from 'react';
import { getPlan } from '@shared/api/plans';
import { describeLocation } from '@shared/geography/location';
import { Page } from '@web/components/page';
import { RecordingPanel } from '@web/features/receiver/recording-panel';
import { ReturnPanel } from '@web/features/receiver/return-panel';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';

export function ReceiverPage(): ReactNode {
  const plan = useApi(getPlan, { params: { id: useSession().agency.plan } }).data;
  // What is heard is worth showing even without the server, and so without the names of counties.
  const placeName = (location: string): string => (plan ? describeLocation(plan.geography, location) : location);
  return (
    <Page title="Receiver" lead="Decodes the alerts in what this workstation hears, or in a recording.">
      <ReturnPanel placeName={placeName} />
      <RecordingPanel placeName={placeName} />
    </Page>
  );
}
