import type { ReactNode } from 'react';
import { getCapSettings } from '@shared/api/cap';
import { Loaded } from '@web/components/loaded';
import { useApi } from '@web/state/api';
import { DeliveryPanel } from './delivery-panel';
import { FeedPanel } from './feed-panel';
import { SigningKeyPanel } from './signing-key-panel';

export function CapSettings(): ReactNode {
  return (
    <Loaded query={useApi(getCapSettings, {})}>
      {({ feed, feedOnly }) => (
        <>
          <FeedPanel feed={feed} />
          <DeliveryPanel feedIsOn={feed?.on ?? false} feedOnly={feedOnly} />
          <SigningKeyPanel />
        </>
      )}
    </Loaded>
  );
}
