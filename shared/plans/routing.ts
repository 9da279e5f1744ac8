import type { Channel } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import type { Reach } from '@shared/ipaws/reach';
import { channelsToSend, type Check } from './check';
import type { Plan } from './plan';
import { postedChannels } from './rules/reach';

/** What one confirmation would do with each of a draft's channels. */
export interface Routing {
  /** The agency sends to stations itself, by its encoder or the feed. */
  toStations: boolean;
  posted: Channel[];
  handed: Channel[];
}

export function routingOf(plan: Plan, draft: Draft, result: Check, reach: Reach | undefined): Routing {
  const channels = channelsToSend(result);
  const posted = postedChannels(reach, plan, { ...draft, channels });
  const others = channels.filter((channel) => channel !== 'eas' && !posted.includes(channel));
  return {
    toStations: channels.includes('eas'),
    posted,
    handed: draft.mode === 'live' ? others : [],
  };
}
