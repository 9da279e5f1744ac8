import { CORRECTED, lowers } from '@shared/alert/account';
import type { Release } from '@shared/alert/alert';
import { outside } from '@shared/alert/area';
import { describeChannels, goesTo } from '@shared/alert/channel';
import type { Draft, FollowUpKind } from '@shared/alert/draft';
import { alertsEveryPhone } from '@shared/alert/draft-part';
import type { Finding } from '@shared/alert/finding';
import { areaWarned } from '@shared/alert/in-force';
import { retracts } from '@shared/alert/kind';
import { describeSomeLocations } from '@shared/geography/location';
import { warning } from '@shared/plans/cite';
import { areaFollowed, channelsOwed, falseWith } from './drafts';
import type { Earlier, Facts } from './wording';

const EVERYONE = { source: 'A follow-up should reach whom its alert reached' };

type Requested = NonNullable<Release['requested']>;

/** The requests for stations that were made with an alert of this emergency. */
function requestsOf({ alerts }: Facts, { account }: Earlier): (Requested & Pick<Draft, 'locations'>)[] {
  return alerts.flatMap(({ requested, draft, account: { emergency } }) =>
    requested && emergency === account.emergency ? [{ ...requested, locations: draft.locations }] : [],
  );
}

/** Those that a retraction leaves nothing of. Left waiting, one would put on air what phones were told is over. */
export function requestsTakenBack(facts: Facts, { follows, locations }: Draft): Requested[] {
  const earlier = facts.alerts.find(({ id }) => id === follows?.alertId);
  if (!earlier || !retracts(follows?.kind)) return [];
  if (follows?.kind === 'correction' && !lowers(CORRECTED[earlier.account.says])) return [];
  return requestsOf(facts, earlier).filter(
    (request) => outside(facts.plan.geography, request.locations, locations).length === 0,
  );
}

function aboutRequest(facts: Facts, earlier: Earlier, kind: FollowUpKind, draft: Draft): string | undefined {
  const request = requestsOf(facts, earlier).at(-1);
  if (!request || goesTo(draft, 'eas')) return undefined;
  const apart = `Stations do not get this, since ${request.of} sends to them.`;
  if (!requestsTakenBack(facts, draft).some(({ id }) => id === request.id)) return `${apart} Tell them what changed.`;
  const aired =
    kind === 'correction' ? 'this marks it as false, and you must phone them too' : 'ask them for an all clear';
  return `${apart} If your request is still waiting, this withdraws it. If it went out, ${aired}.`;
}

function aboutShapes({ plan }: Facts, { draft: earlier }: Earlier, draft: Draft): string | undefined {
  if (!goesTo(draft, 'phones') || !goesTo(earlier, 'phones')) return undefined;
  if (alertsEveryPhone(draft)) {
    return alertsEveryPhone(earlier)
      ? undefined
      : 'The alert went to phones in a drawn area. With no shape, this goes to phones that never had it.';
  }
  const kept = new Set(draft.shapes?.map((shape) => JSON.stringify(shape)));
  if (!earlier.shapes?.length || earlier.shapes.some((shape) => !kept.has(JSON.stringify(shape)))) {
    return 'This is not drawn as the alert was. Some phones that had the alert may not get it.';
  }
  return outside(plan.geography, earlier.locations, draft.locations).length > 0
    ? 'This is for part of the alert’s area, and has the whole of its shape. Phones go by the shape, so draw it again.'
    : undefined;
}

function aboutUpdates(facts: Facts, earlier: Earlier, kind: FollowUpKind): string | undefined {
  const { geography } = facts.plan;
  const warned = falseWith(facts, earlier, kind).flatMap((update) => areaWarned(update, facts.now));
  const beyond = describeSomeLocations(geography, outside(geography, warned, areaFollowed(facts, earlier, kind)));
  return beyond
    ? `An update took this alert to ${beyond} too. Correct that update as well, under In force.`
    : undefined;
}

/** Whoever had the alert and is left out of its follow-up goes on believing the alert. */
export function* nobodyIsLeftOut(facts: Facts, earlier: Earlier, kind: FollowUpKind, draft: Draft): Iterable<Finding> {
  const left = channelsOwed(facts, earlier, kind).filter((channel) => !goesTo(draft, channel));
  if (left.length > 0) {
    const message = `The alert went to ${describeChannels(left)} too, and this does not. There, the alert stays as it was.`;
    yield warning('channels', message, EVERYONE);
  }
  const [request, shapes] = [aboutRequest(facts, earlier, kind, draft), aboutShapes(facts, earlier, draft)];
  if (request) yield warning('channels', request, { source: 'Your request for stations' });
  if (shapes) yield warning('shapes', shapes, EVERYONE);
  const updates = aboutUpdates(facts, earlier, kind);
  if (updates) yield warning('locations', updates, EVERYONE);
}
