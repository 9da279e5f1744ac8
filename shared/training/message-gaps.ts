import { missingParts } from '@shared/advice/warning-parts';
import { nameKey } from '@shared/geography/county-names';
import type { Plan } from '@shared/plans/plan';
import { isTestEvent } from '@shared/same/event-codes';
import { listAll } from '@shared/text/words';
import type { Scenario } from './scenario';

/** What a message lacks: the parts of a full warning, and the facts that the scenario asks for. */
export function messageGaps(plan: Plan, { answer }: Scenario, body: string): { parts: string[]; facts: string[] } {
  const isWarning = answer.act !== 'correct' && !isTestEvent(answer.event);
  const said = nameKey(body);
  const facts = answer.keyFacts
    .map((fact) =>
      fact
        .split('/')
        .map((form) => form.trim())
        .filter(nameKey),
    )
    .filter((forms) => forms.length > 0 && !forms.some((form) => said.includes(nameKey(form))));
  return {
    parts: isWarning ? missingParts(plan.geography, body) : [],
    facts: facts.map(([first = '']) => `“${first}”`),
  };
}

/** A sentence for each kind of gap. */
export function describeGaps(plan: Plan, scenario: Scenario, body: string): string[] {
  const { parts, facts } = messageGaps(plan, scenario, body);
  return [
    parts.length > 0 && `Seems to be missing: ${parts.join('; ')}.`,
    facts.length > 0 && `It does not mention ${listAll(facts)}.`,
  ].filter((fault) => fault !== false);
}
