import { CHANNEL_NAMES, channelsOf, describeChannels, type Channel } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import type { Finding } from '@shared/alert/finding';
import { forbiddenOn } from '@shared/alert/permissions';
import { describeSomeLocations } from '@shared/geography/location';
import type { Reach } from '@shared/ipaws/reach';
import { cite, error, warning } from '@shared/plans/cite';
import type { Plan } from '@shared/plans/plan';
import { findAuthority, namesCode } from '@shared/plans/standing';
import { staysIn } from '@shared/plans/territory';
import { eventName, findEvent } from '@shared/same/event-codes';
import type { Case } from './rule';

const SETTINGS = { source: 'Your agency’s settings' };
const ACCOUNT = { source: 'Your IPAWS account’s permissions' };

function postingAccount(reach: Reach | undefined, channel: Channel): Reach['account'] {
  const account = reach?.account;
  return account?.fault === undefined && account?.posts.includes(channel) ? account : undefined;
}

/** Why the plan keeps this alert from going to stations by IPAWS, if it does. */
export function beyondIpawsLimit(plan: Plan, draft: Draft): Finding | undefined {
  const limit = findAuthority(plan, draft.authority)?.byIpaws;
  if (!limit) return undefined;
  const citation = cite(plan, limit.section, `authority-${draft.authority}`);
  const only = 'This can reach stations by your other routes alone.';
  if (limit.events && !namesCode(limit.events, draft.event)) {
    return warning('event', `The plan does not let you send ${draft.event} to stations by IPAWS. ${only}`, citation);
  }
  return limit.ownCountyOnly && !staysIn([draft.county ?? ''], draft.locations)
    ? warning('locations', `By IPAWS, the plan lets you alert stations for your own county only. ${only}`, citation)
    : undefined;
}

/** Those of a draft's channels that IPAWS is to carry. */
export function postedChannels(reach: Reach | undefined, plan: Plan, draft: Draft): Channel[] {
  return channelsOf(draft).filter((channel) => {
    const account = draft.mode === 'live' && postingAccount(reach, channel);
    if (channel === 'eas' && beyondIpawsLimit(plan, draft)) return false;
    return account && forbiddenOn(account.permissions, channel, plan.geography, draft).length === 0;
  });
}

export function* channelHasARoute({ draft, channel, reach, standing }: Case): Iterable<Finding> {
  if (!reach) return;
  const fault = reach.account?.fault;
  if (channel === 'eas') {
    if (fault === undefined || standing.kind !== 'allowed' || !reach.account?.posts.includes(channel)) return;
    yield warning('channels', `${fault} Stations get this by your other routes alone.`, SETTINGS);
  } else if (!reach.channels.includes(channel)) {
    const message = `Your agency has not turned on ${CHANNEL_NAMES[channel]}. Leave that out, or ask an administrator.`;
    yield error('channels', message, SETTINGS);
  } else if (!postingAccount(reach, channel)) {
    const handed = describeChannels(channelsOf(draft).filter((each) => each !== 'eas' && !postingAccount(reach, each)));
    const message = `${fault ?? 'Your agency has no IPAWS account here.'} The studio will not alert ${handed}: you must copy this into another tool.`;
    yield warning('channels', message, { source: 'Handing over' });
  }
}

/** Stations have other routes, so for them an account that falls short only warns. */
export function* accountPermits({ plan, draft, channel, reach, standing }: Case): Iterable<Finding> {
  const account = postingAccount(reach, channel);
  if (!account || !findEvent(draft.event) || (channel === 'eas' && standing.kind !== 'allowed')) return;
  const beyondPlan = channel === 'eas' && beyondIpawsLimit(plan, draft);
  if (beyondPlan) {
    yield beyondPlan;
    return;
  }
  const audience = CHANNEL_NAMES[channel];
  const find = (field: Finding['field'], fault: string, fix: string): Finding =>
    channel === 'eas'
      ? warning(field, `Your IPAWS account may not ${fault}. They get this by your other routes alone.`, ACCOUNT)
      : error(field, `Your IPAWS account may not ${fault}. ${fix} ${audience} out.`, ACCOUNT);

  for (const forbidden of forbiddenOn(account.permissions, channel, plan.geography, draft)) {
    if (forbidden.kind === 'channel') {
      yield find('channels', `alert ${audience}`, 'Leave');
    } else if (forbidden.kind === 'event') {
      yield find(
        'event',
        `send ${eventName(draft.event)} (${draft.event}) to ${audience}`,
        'Choose another code, or leave',
      );
    } else {
      const beyond = describeSomeLocations(plan.geography, forbidden.locations);
      yield find('locations', `alert ${audience} in ${beyond}`, 'Remove that, or leave');
    }
  }
}
