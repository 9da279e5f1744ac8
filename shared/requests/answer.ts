import { goesTo } from '@shared/alert/channel';
import type { Draft, Sender } from '@shared/alert/draft';
import { describeAlertKind } from '@shared/alert/kind';
import { directors, fixedStationIds, homeCounties, servesCounty } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { findAuthority, listedCodes, senderStanding } from '@shared/plans/standing';
import { eventName, isTestEvent } from '@shared/same/event-codes';
import type { StoredRequest } from './request';

const PRACTICE_STATION_ID = 'PRACTICE';

/** Whether the plan lets `asker` ask `taker` for this code, or direct it to send it. */
export function mayAsk(plan: Plan, asker: Sender, taker: Sender, event: string): boolean {
  if (!servesCounty(plan, taker, asker)) return false;
  const asking = senderStanding(plan, asker, event);
  if (asking.kind === 'request' && asking.via.includes(taker.authority)) return true;
  const directed = senderStanding(plan, { ...taker, directedBy: asker.authority }, event);
  return directed.kind === 'allowed' && directed.grant.may === 'send-if-directed';
}

/** Who answers a practice request: the agency that was asked, played by whoever takes it. */
export function practiceTaker(plan: Plan, { draft, to }: StoredRequest): Sender {
  const county = homeCounties(plan, to.authority) ? draft.county : undefined;
  const sender = { plan: plan.id, authority: to.authority, county };
  return { ...sender, stationId: fixedStationIds(plan, sender)[0] ?? PRACTICE_STATION_ID };
}

/** The draft with which `taker` starts. Criteria are hers to attest. */
export function answerTo(plan: Plan, request: StoredRequest, taker: Sender): Omit<Draft, 'id' | 'mode'> {
  const { event, locations, durationMinutes, message, spanishMessage, shapes, recordingId, spanishRecordingId } =
    request.answer ?? request.draft;
  const directedBy = directors(plan, taker).find(({ id }) => id === request.draft.authority)?.id;
  const content = {
    event,
    locations,
    durationMinutes,
    message,
    spanishMessage,
    shapes,
    recordingId,
    spanishRecordingId,
  };
  return { ...taker, ...content, directedBy, attested: [], requestId: request.id };
}

/**
 * True where the plan has this sender record who asked, and the draft answers no recorded request. A ready
 * follow-up rests on the record of its alert.
 */
export function lacksRecord(plan: Plan, draft: Draft, ready: boolean): boolean {
  if (ready || draft.mode !== 'live' || draft.requestId !== undefined || !goesTo(draft, 'eas')) return false;
  if (!findAuthority(plan, draft.authority)?.records) return false;
  return senderStanding(plan, draft, draft.event).grant?.may === 'send-if-directed';
}

/**
 * Whoever takes a request may change its code, area and words. But the asker is told "sent" and stops asking, so what is
 * sent must be news, and must be a real alert if a real alert was asked for.
 */
export function whyNoAnswer(draft: Draft, asked: Draft): string | undefined {
  if (draft.follows && draft.follows.kind !== 'update') {
    return `The ${describeAlertKind(draft)} speaks of an earlier alert, so it answers no request.`;
  }
  if (isTestEvent(draft.event) === isTestEvent(asked.event)) return undefined;
  return `The ${eventName(draft.event)} does not answer a request for the ${eventName(asked.event)}.`;
}

interface PhoneCaller {
  id: string;
  name: string;
  /** Empty where the authority is not a county's. */
  counties: Plan['geography']['counties'];
  events: string[];
}

/** Who may phone `taker` with a request, from which counties and for which codes. Local agencies come first. */
export function callersOf(plan: Plan, taker: Sender): PhoneCaller[] {
  return plan.authorities
    .toSorted((a, b) => Number(b.local ?? false) - Number(a.local ?? false))
    .map(({ id, name }) => {
      const from = (county?: string): Sender => ({ plan: plan.id, authority: id, county });
      const homes = homeCounties(plan, id);
      const counties = plan.geography.counties.filter(
        ({ fips }) => homes?.includes(fips) && servesCounty(plan, taker, from(fips)),
      );
      return { id, name, counties, events: listedCodes(plan).filter((code) => mayAsk(plan, from(), taker, code)) };
    })
    .filter(({ events }) => events.length > 0);
}
