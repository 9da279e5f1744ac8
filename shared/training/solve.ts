import type { Draft } from '@shared/alert/draft';
import type { Finding } from '@shared/alert/finding';
import { check } from '@shared/plans/check';
import { criteriaFor } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { senderStanding } from '@shared/plans/standing';
import { findEvent } from '@shared/same/event-codes';
import { listAll } from '@shared/text/words';
import { modelDraft } from './debrief';
import { messageGaps } from './message-gaps';
import { phoneTextFaults } from './phone-marks';
import type { Scenario } from './scenario';

type ScenarioField =
  'givenMessage' | `sender.${keyof Scenario['sender']}` | `answer.${keyof Scenario['answer']}` | 'answer.phones.short';

interface ScenarioFault {
  field: ScenarioField;
  message: string;
}

const FIELDS: Partial<Record<Finding['field'], ScenarioField>> = {
  plan: 'sender.plan',
  county: 'sender.county',
  stationId: 'sender.stationId',
  locations: 'answer.locations',
  durationMinutes: 'answer.shortestMinutes',
  message: 'answer.message',
  shapes: 'answer.locations',
  phone: 'answer.phones.short',
};

/** The answer as a trainee would send it, with every criterion attested. */
export function solution(plan: Plan, scenario: Scenario): Draft {
  return { ...modelDraft(scenario), attested: criteriaFor(plan, scenario.answer.event).map(({ id }) => id) };
}

function* faultsOf(plan: Plan, scenario: Scenario, now: Date): Iterable<ScenarioFault> {
  const { sender, answer, givenMessage } = scenario;
  const { verdict, findings } = check(plan, solution(plan, scenario), { now });
  const errors = findings.filter(({ level }) => level === 'error');
  if (!plan.authorities.some(({ id }) => id === sender.authority)) {
    yield { field: 'sender.authority', message: 'Choose one of the plan’s kinds of agency.' };
    return;
  }

  for (const { field, message, source } of errors) {
    const at = FIELDS[field] ?? 'answer.event';
    // Not sending is always possible, so only the role and the code that is asked for must be sound.
    const matters = answer.act !== 'hold' || at.startsWith('sender') || (field === 'event' && !findEvent(answer.event));
    if (matters) yield { field: at, message: `${message} (${source})` };
  }
  if (answer.act === 'hold') return;

  if (verdict === 'request' && answer.act !== 'request') {
    yield { field: 'answer.act', message: 'The plan has this agency ask another to send this code. Choose that act.' };
  } else if (verdict === 'allowed' && answer.act === 'request') {
    yield { field: 'answer.act', message: 'The plan has this agency send this code itself. Choose that act.' };
  }
  const standing = senderStanding(plan, sender, answer.event).kind;
  const forStations = answer.phones?.stations ?? true;
  const unfit = answer.alsoFits.filter((code) => forStations && senderStanding(plan, sender, code).kind !== standing);
  if (unfit.length > 0) {
    yield { field: 'answer.alsoFits', message: `The plan does not let ${listAll(unfit)} go the same way.` };
  }
  if (answer.longestMinutes < answer.shortestMinutes) {
    yield { field: 'answer.longestMinutes', message: 'The longest period cannot be under the shortest.' };
  }
  if (answer.act === 'correct' && givenMessage === '') {
    yield { field: 'givenMessage', message: 'Write the words of the false alert.' };
  }
  if (answer.phones && answer.act === 'correct') {
    yield { field: 'answer.act', message: 'A drill with phones is one to send or to request. Choose that act.' };
  }
  for (const fault of answer.phones ? phoneTextFaults(plan, scenario, modelDraft(scenario)) : []) {
    yield { field: 'answer.phones.short', message: `The debrief would fault the phone text. ${fault}` };
  }
  if (!forStations) return;

  const { parts, facts } = messageGaps(plan, scenario, answer.message);
  if (answer.message !== '' && parts.length > 0) {
    yield { field: 'answer.message', message: `The debrief would find this missing: ${parts.join('; ')}. Add it.` };
  }
  if (facts.length > 0) {
    yield { field: 'answer.keyFacts', message: `The model message does not mention ${listAll(facts)}.` };
  }
}

/** Solves the scenario by its own answer under the plan, and gives whatever stands in the way. */
export function scenarioFaults(plan: Plan, scenario: Scenario, now: Date): ScenarioFault[] {
  return [...faultsOf(plan, scenario, now)];
}
