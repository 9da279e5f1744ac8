import { goesTo, isForStationsAlone } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { bareWords } from '@shared/text/words';
import type { Plan } from './plan';
import { monthlyScript, plainTestScript } from './required-tests/script';
import { findAuthority } from './standing';

const PRACTICE_OPENING = 'This is an exercise. There is no emergency.';
const PRACTICE_CLOSING = 'This was an exercise. No action is needed.';

/** Fitted to the built-in voice. */
const SPOKEN_SECONDS = { letter: 0.074, digit: 0.47, pause: 0.5 };

/** `opening` and `closing` are added by the studio, and are empty where nothing is added. */
interface MessageParts {
  opening: string;
  body: string;
  closing: string;
}

function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

function bodyOf(plan: Plan, draft: Draft): string | undefined {
  if (!goesTo(draft, 'eas')) return undefined;
  const typed = (draft.message ?? '').replace(/\s+/g, ' ').trim();
  if (draft.event === 'RMT') return typed || (monthlyScript(plan, draft)?.text ?? plainTestScript('monthly'));
  if (draft.event !== 'RWT') return typed;
  const spoken = findAuthority(plan, draft.authority)?.weeklyTest?.attentionSeconds !== undefined;
  return spoken ? typed || plainTestScript('weekly') : undefined;
}

/**
 * Nothing for a weekly test, which is bursts alone, or for an alert that is not for stations. The body is empty while a
 * message has yet to be written.
 */
export function messageParts(plan: Plan, draft: Draft): MessageParts | undefined {
  const body = bodyOf(plan, draft);
  if (body === undefined) return undefined;
  const { opening = '', closing = '' } = plan.voice;
  const practice = draft.mode !== 'live';
  // Someone who knows the plan may have typed its sentences already.
  const words = bareWords(body);
  return {
    opening: sentences(practice && PRACTICE_OPENING, !words.startsWith(bareWords(opening)) && opening),
    body,
    closing: sentences(!words.endsWith(bareWords(closing)) && closing, practice && PRACTICE_CLOSING),
  };
}

/** True for a required test that says its script to the letter, in the built-in voice, or says nothing at all. */
export function isScriptedTest(plan: Plan, draft: Draft): boolean {
  if ((draft.event !== 'RMT' && draft.event !== 'RWT') || !isForStationsAlone(draft)) return false;
  const script = bodyOf(plan, { ...draft, message: '' })?.replace(/\s+/g, ' ');
  if (script === undefined) return true;
  const said = bodyOf(plan, draft)?.replace(/\s+/g, ' ');
  return said === script && draft.recordingId === undefined && !draft.spanishMessage?.trim();
}

/** All that is spoken. */
export function messageText(plan: Plan, draft: Draft): string {
  const parts = messageParts(plan, draft);
  if (!parts) return '';
  const unfinished = parts.closing !== '' && /[\p{L}\p{N}]$/u.test(parts.body);
  return sentences(parts.opening, unfinished ? `${parts.body}.` : parts.body, parts.closing);
}

/** Stands in until the speech itself has been measured. */
export function estimateVoiceSeconds(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const { letter, digit, pause } = SPOKEN_SECONDS;
  return letter * count(/\p{L}/gu) + digit * count(/\d/g) + pause * count(/[.,;:!?](?=\s|$)/g);
}
