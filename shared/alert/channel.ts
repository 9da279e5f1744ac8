import { z } from 'zod';
import { listAll } from '@shared/text/words';

/** An audience. How an alert gets to one is its route. */
export const channelSchema = z.enum(['eas', 'phones', 'weather-radio']);
export type Channel = z.infer<typeof channelSchema>;

export const CHANNELS: readonly Channel[] = channelSchema.options;

export const CHANNEL_NAMES: Record<Channel, string> = {
  eas: 'stations',
  phones: 'phones',
  'weather-radio': 'weather radio',
};

interface Addressed {
  channels?: readonly Channel[] | undefined;
}

/** Each once, in one order. What names none is for stations. */
export function channelsOf({ channels = ['eas'] }: Addressed): Channel[] {
  return CHANNELS.filter((channel) => channels.includes(channel));
}

export function goesTo(addressed: Addressed, channel: Channel): boolean {
  return channelsOf(addressed).includes(channel);
}

export function isForStationsAlone(addressed: Addressed): boolean {
  return channelsOf(addressed).join() === 'eas';
}

/** "stations and phones". */
export function describeChannels(channels: readonly Channel[]): string {
  return listAll(channelsOf({ channels }).map((channel) => CHANNEL_NAMES[channel]));
}
