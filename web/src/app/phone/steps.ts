import type { Draft } from '@shared/alert/draft';
import type { Finding } from '@shared/alert/finding';

export const STEPS = ['Where', 'What', 'Words'] as const;
export type Step = (typeof STEPS)[number];

/** The step that holds each field. One that she cannot edit is spoken of beside the event. */
const STEP_OF: Partial<Record<keyof Draft, Step>> = {
  locations: 'Where',
  shapes: 'Where',
  message: 'Words',
  spanishMessage: 'Words',
  phone: 'Words',
  voiceSeconds: 'Words',
  recordingId: 'Words',
  spanishRecordingId: 'Words',
  pronunciations: 'Words',
};

export function stepOf({ field }: Finding): Step {
  return STEP_OF[field] ?? 'What';
}

/** In order. What words an alert needs is not known until it has an event. */
export function unfinishedSteps(draft: Draft, findings: readonly Finding[]): Step[] {
  const faulty = findings.filter(({ level }) => level === 'error').map(stepOf);
  const empty = { Where: draft.locations.length === 0, What: draft.event === '', Words: draft.event === '' };
  return STEPS.filter((step) => faulty.includes(step) || (empty[step] && faulty.length > 0));
}

/** The step is in the address, so that the phone's Back button goes to the one before. */
export function addressOf(step: Step, insist = false): string {
  return `/compose?step=${step.toLowerCase()}${insist ? '&insist' : ''}`;
}

export function stepIn(query: URLSearchParams): Step | undefined {
  return STEPS.find((step) => step.toLowerCase() === query.get('step'));
}
