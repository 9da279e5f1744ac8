import { channelsOf, describeChannels, goesTo, isForStationsAlone } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { describeAlertKind } from '@shared/alert/kind';
import { phoneFacts } from '@shared/alert/phone';
import { describeLocations } from '@shared/geography/location';
import type { Plan } from '@shared/plans/plan';
import { describePeriod } from '@shared/same/period';
import { capitalized } from '@shared/text/words';

export interface Change {
  name: string;
  asked: string;
  now: string;
}

/** What the public would get from a draft, in words. */
export function publicFacts(plan: Plan, draft: Draft): Record<string, string> {
  return {
    Event: `${describeAlertKind(draft)} (${draft.event})`,
    Area: describeLocations(plan.geography, draft.locations.toSorted()),
    Period: describePeriod(draft.durationMinutes),
    Message: draft.message?.trim() ?? '',
    'In Spanish': draft.spanishMessage?.trim() ?? '',
    ...(!isForStationsAlone(draft) && { To: capitalized(describeChannels(channelsOf(draft))) }),
    ...(goesTo(draft, 'phones') && phoneFacts(draft)),
  };
}

export function changesBetween(plan: Plan, asked: Draft, answer: Draft): Change[] {
  const before = publicFacts(plan, asked);
  return Object.entries(publicFacts(plan, answer))
    .map(([name, now]) => ({ name, asked: before[name] ?? '', now }))
    .filter((change) => change.asked !== change.now);
}
