import type { ReactNode } from 'react';
import { getIpawsSettings } from '@shared/api/ipaws-account';
import { Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';
import { AccountPanel } from './account-panel';
import { ChannelsPanel } from './channels-panel';
import { PermissionsPanel } from './permissions-panel';

export function IpawsSettings(): ReactNode {
  return (
    <Loaded query={useApi(getIpawsSettings, {})}>
      {({ channels, live, lab }) => (
        <>
          <Notice tone="info" title="FEMA’s agreement and testing come first.">
            EAS Studio is built to FEMA’s 2022 interface, and has never been connected to IPAWS. Keep another way to
            send.
          </Notice>
          <ChannelsPanel saved={channels} hasAccount={live !== undefined} />
          <AccountPanel use="live" account={live} />
          {live && <PermissionsPanel granted={live.granted} />}
          <AccountPanel use="lab" account={lab} />
        </>
      )}
    </Loaded>
  );
}
