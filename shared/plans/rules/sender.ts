import { isForStationsAlone } from '@shared/alert/channel';
import type { Finding } from '@shared/alert/finding';
import { fixedStationIds, homeCounties } from '@shared/plans/choices';
import { cite, error, federal, inSentence, warning, type Citation } from '@shared/plans/cite';
import { countyNames, describeLimit } from '@shared/plans/matrix';
import { asSent, stationIdOf } from '@shared/plans/signal';
import { authorityNames, listedCodes } from '@shared/plans/standing';
import { eventName } from '@shared/same/event-codes';
import { isValidStationId } from '@shared/same/header';
import { listAny } from '@shared/text/words';
import type { Case } from './rule';

function citeAuthority({ plan, authority }: Case, section = authority.section): Citation {
  return cite(plan, section, `authority-${authority.id}`);
}

export function* statePlanIsChecked({ plan }: Case): Iterable<Finding> {
  if (!plan.noStatePlan) return;
  const checked = 'Only the federal rules were, and the authority that your agency entered.';
  yield warning('plan', `No state plan was checked. ${checked}`, federal('11.21'));
}

export function* agencyMaySend(subject: Case): Iterable<Finding> {
  const { plan, draft, authority, standing } = subject;
  if (!listedCodes(plan).includes(draft.event)) return;
  const event = `${eventName(draft.event)} (${draft.event})`;
  const citation = citeAuthority(subject, standing.grant?.section);

  if (standing.kind !== 'refused') {
    if (standing.kind === 'request') {
      const takers = listAny(authorityNames(plan, standing.via));
      const part = isForStationsAlone(draft) ? '' : ' to stations';
      yield warning('authority', `You do not send this${part} yourself. Request it through ${takers}.`, citation);
    }
    if (standing.grant.warning) yield warning('authority', standing.grant.warning, citation);
  } else if (standing.ifDirected?.by.includes(draft.directedBy ?? '')) {
    const director = listAny(authorityNames(plan, [draft.directedBy ?? '']));
    const message = `${director} may direct ${event} no further than it may alert itself. Remove the other locations.`;
    yield error('locations', message, citeAuthority(subject, standing.ifDirected.section));
  } else if (standing.ifDirected) {
    const by = listAny(authorityNames(plan, standing.ifDirected.by));
    const message = `${authority.name} may send ${event} only at the direction of ${by}. Name the agency that directed it.`;
    yield error('authority', message, citeAuthority(subject, standing.ifDirected.section));
  } else if (standing.grant?.may === 'send') {
    const message = `${authority.name} may send ${event} only in ${describeLimit(plan, standing.grant)}. Remove the other locations.`;
    yield error('locations', message, citation);
  } else {
    const instead =
      authority.refusal ?? 'Choose a code that your agency may send, or call the agency that has this one.';
    yield error('authority', `${authority.name} may not send ${event}. ${instead}`, citation);
  }
}

/** A request that came through the studio is already on record. */
export function* directionIsRecorded(subject: Case): Iterable<Finding> {
  const { draft, authority, standing } = subject;
  const directed = standing.kind === 'allowed' && standing.grant.may === 'send-if-directed';
  if (!directed || !authority.records || draft.requestId !== undefined) return;
  const message = `Write these in your station log: ${inSentence(authority.records.facts)}.`;
  yield warning('directedBy', message, citeAuthority(subject, authority.records.section));
}

export function* countyIsKnown(subject: Case): Iterable<Finding> {
  const { plan, draft, authority, standing } = subject;
  const homes = homeCounties(plan, authority.id);
  if (draft.county === undefined) {
    if (!homes || standing.kind !== 'allowed') return;
    yield error('county', 'Give the five-digit FIPS code of your agency’s own county.', citeAuthority(subject));
  } else if (!plan.geography.counties.some(({ fips }) => fips === draft.county)) {
    const message = `"${draft.county}" is not a county of ${plan.geography.name}. Give your agency’s five-digit FIPS code.`;
    yield error('county', message, citeAuthority(subject));
  } else if (homes && !homes.includes(draft.county)) {
    const covered = countyNames(plan, homes);
    yield error(
      'county',
      `This plan is for the agencies of ${covered}. Use your own area’s plan.`,
      citeAuthority(subject),
    );
  }
}

/** Only the agency that sends needs one. */
export function* stationIdIsValid(subject: Case): Iterable<Finding> {
  const { plan, draft, authority, standing } = subject;
  // The id may follow from the county, so that is mended first.
  if (standing.kind !== 'allowed' || [...countyIsKnown(subject)].length > 0) return;
  const fixed = fixedStationIds(plan, draft);
  const sent = stationIdOf(plan, draft);
  const amended = authority.stationIds?.fixed.find(({ id }) => id === sent)?.section;
  const citation = citeAuthority(subject, amended ?? authority.stationIds?.section);
  const ending = authority.stationIds?.endsWith;

  if (fixed.length > 0) {
    if (sent === '') yield error('stationId', `Choose your station id: ${listAny(fixed)}.`, citation);
    else if (draft.stationId && asSent(draft.stationId) !== asSent(sent)) {
      yield warning(
        'stationId',
        `The plan fixes your station id, so ${sent} is sent, not ${draft.stationId}.`,
        citation,
      );
    }
  } else if (!isValidStationId(sent)) {
    const fault = sent === '' ? 'Your agency has no station id.' : `"${sent}" cannot be sent as a station id.`;
    yield error('stationId', `${fault} Give one to eight plain letters or digits, without "+".`, federal('11.31(c)'));
  } else if (ending !== undefined && !asSent(sent).endsWith(asSent(ending))) {
    yield warning('stationId', `The plan expects your station id to end in ${ending}.`, citation);
  }
}
