import { goesTo } from '@shared/alert/channel';
import type { Finding } from '@shared/alert/finding';
import { cite, error, federal, warning } from '@shared/plans/cite';
import { listedCodes } from '@shared/plans/standing';
import { eventName, findEvent } from '@shared/same/event-codes';
import { counted } from '@shared/text/words';
import type { Case } from './rule';

export function* eventIsKnown({ plan, draft }: Case): Iterable<Finding> {
  const event = findEvent(draft.event);
  if (draft.event === '') {
    yield error('event', 'Choose what is happening.', cite(plan, plan.codes.section, 'codes'));
  } else if (!event) {
    const message = `"${draft.event}" is not an EAS event code. Choose one from the plan’s list.`;
    yield error('event', message, federal('11.31(e)'));
  } else if (event.kind === 'national') {
    const message = `${event.name} (${event.code}) is for federal use only. Choose a state or local code.`;
    yield error('event', message, federal('11.31(e)'));
  }
}

export function* eventIsListed({ plan, draft }: Case): Iterable<Finding> {
  const list = cite(plan, plan.codes.section, 'codes');
  const event = findEvent(draft.event);
  if (!event || event.kind === 'national') return;
  if (!listedCodes(plan).includes(event.code)) {
    const fix = 'Choose a listed code. If the plan has changed, an administrator can enter the amendment.';
    yield error('event', `The plan does not list ${event.name} (${event.code}). ${fix}`, list);
  } else if (!plan.codes.listed && event.kind !== 'test' && !plan.events[event.code]?.addedBy) {
    const message = `This copy of the plan lacks its list of codes, so the FCC’s list stands in. Make sure that ${event.code} is approved here.`;
    yield warning('event', message, list);
  }
}

export function* eventCaution({ plan, draft }: Case): Iterable<Finding> {
  const caution = plan.events[draft.event]?.caution;
  if (caution) yield warning(caution.field, caution.text, cite(plan, caution.section, `event-${draft.event}`));
}

export function* criteriaAreAttested({ plan, draft, standing, readyRetraction }: Case): Iterable<Finding> {
  const criteria = plan.events[draft.event]?.criteria;
  // Nobody can truthfully attest to an emergency that never was, or that is over.
  if (!criteria || readyRetraction || standing.kind === 'refused') return;
  const missing = criteria.all.filter(({ id }) => !draft.attested.includes(id));
  if (missing.length === 0) return;
  const citation = cite(plan, criteria.section, `event-${draft.event}`);
  const some = missing.length < criteria.all.length;
  const owed = `${some ? 'the remaining' : 'the plan’s'} ${counted(missing.length, 'criterion', 'criteria')}`;
  const which = some ? ` ${missing.map(({ text }) => text).join(' ')}` : '';
  // The agency that sends is the one that must attest, so a request may go ahead while the facts come in.
  yield standing.kind === 'request'
    ? warning('attested', `This cannot be sent until ${owed} can be attested.${which}`, citation)
    : error('attested', `Attest ${owed} before sending.${which}`, citation);
}

/** The plan governs stations alone, but its criteria say what the code is for. */
export function* criteriaAreRecalled({ plan, draft, readyRetraction }: Case): Iterable<Finding> {
  const criteria = plan.events[draft.event]?.criteria;
  if (!criteria || readyRetraction || goesTo(draft, 'eas')) return;
  if (criteria.all.every(({ id }) => draft.attested.includes(id))) return;
  const message = `The plan keeps ${eventName(draft.event)} for cases that meet its criteria, and they are not all attested.`;
  yield warning('attested', message, cite(plan, criteria.section, `event-${draft.event}`));
}

export function* allClearIsPermitted({ plan, draft }: Case): Iterable<Finding> {
  const rule = plan.events[draft.event]?.neverTerminated;
  if (!rule || draft.follows?.kind !== 'all-clear') return;
  const message = `The plan sends no all-clear over EAS for ${eventName(draft.event)}. Tell stations another way, and let the alert expire.`;
  yield error('event', message, cite(plan, rule.section, `event-${draft.event}`));
}
