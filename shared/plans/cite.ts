import type { Finding } from '@shared/alert/finding';
import type { PlanFile } from './plan';

export type Citation = Pick<Finding, 'source' | 'anchor'>;

/** The parts of a plan's page that a finding can link to. */
type Anchor = 'codes' | 'message' | 'tests' | 'areas' | 'authorities' | `authority-${string}` | `event-${string}`;

export function cite(plan: PlanFile, section: string, anchor: Anchor): Citation {
  return { source: `${plan.citeAs}, ${section}`, anchor };
}

export function federal(paragraph: string): Citation {
  return { source: `47 CFR ${paragraph}` };
}

/** FEMA's design guide is not public. These rules are as a validator written to it has them. */
export const SECOND_HAND: Citation = { source: 'IPAWS design guide, second-hand' };

export function error(field: Finding['field'], message: string, citation: Citation): Finding {
  return { level: 'error', field, message, ...citation };
}

export function warning(field: Finding['field'], message: string, citation: Citation): Finding {
  return { level: 'warning', field, message, ...citation };
}

/** A plan's list of facts, as the end of a sentence. An acronym keeps its capitals. */
export function inSentence(facts: readonly string[]): string {
  return facts.map((fact) => fact.replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase())).join('; ');
}
