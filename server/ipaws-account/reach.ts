import { CHANNELS, type Channel } from '@shared/alert/channel';
import { channelChoiceSchema, type Reach } from '@shared/ipaws/reach';
import type { Store } from '@server/database/store';
import { defineSetting } from '@server/settings/setting';
import { faultOf, readAccount } from './accounts';

export const channelChoice = defineSetting('channels', channelChoiceSchema, {
  phones: false,
  weatherRadio: false,
  stationsByIpaws: true,
});

/** A lab account is no part of it. */
export async function readReach(store: Store, agencyId: string): Promise<Reach> {
  const { phones, weatherRadio, stationsByIpaws } = await channelChoice.read(store, agencyId);
  const on: Record<Channel, boolean> = { eas: true, phones, 'weather-radio': weatherRadio };
  const channels = CHANNELS.filter((channel) => on[channel]);
  const whose = { agencyId, use: 'live' } as const;
  const account = await readAccount(store, whose);
  return {
    channels,
    account: account && {
      cog: account.cog,
      name: account.name,
      permissions: account.granted?.permissions ?? {},
      posts: channels.filter((channel) => channel !== 'eas' || stationsByIpaws),
      fault: await faultOf(store, whose, account),
    },
  };
}
