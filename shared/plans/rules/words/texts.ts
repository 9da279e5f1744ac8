import type { Draft } from '@shared/alert/draft';
import type { Finding, Fix } from '@shared/alert/finding';
import { PHONE_TEXT_KEYS, PHONE_TEXTS } from '@shared/alert/phone';
import { messageParts } from '@shared/plans/message';
import type { Case } from '@shared/plans/rules/rule';

/** One of a draft's texts, as it was typed. */
export interface Text {
  field: Finding['field'];
  /** "message", "short phone text". */
  name: string;
  language: 'en' | 'es';
  words: string;
  /** The change that puts other words in its place. */
  reworded: (words: string) => Fix['changes'];
}

function phoneTexts({ phone }: Draft): Text[] {
  return PHONE_TEXT_KEYS.map((key) => ({
    field: 'phone',
    name: PHONE_TEXTS[key].name,
    language: key.startsWith('spanish') ? 'es' : 'en',
    words: phone?.[key] ?? '',
    reworded: (words) => ({ phone: { ...phone, [key]: words } }),
  }));
}

function messageTexts({ message = '', spanishMessage = '' }: Draft): Text[] {
  return [
    { field: 'message', name: 'message', language: 'en', words: message, reworded: (words) => ({ message: words }) },
    {
      field: 'spanishMessage',
      name: 'Spanish text',
      language: 'es',
      words: spanishMessage,
      reworded: (words) => ({ spanishMessage: words }),
    },
  ];
}

/** What the sender has written for this channel. */
export function textsOf({ plan, draft, channel }: Case): Text[] {
  if (channel === 'eas' && !messageParts(plan, draft)) return [];
  const texts = channel === 'phones' ? phoneTexts(draft) : messageTexts(draft);
  return texts.filter(({ words }) => words.trim() !== '');
}

/** Those to hold against the rest of the alert. The server's own words name other places and times on purpose. */
export function ownTexts(subject: Case): Text[] {
  return subject.readyRetraction ? [] : textsOf(subject);
}

const MOST_QUOTED = 5;

/** Each once, in quotation marks. */
export function quoted(pieces: readonly string[]): string[] {
  return [...new Set(pieces.map((piece) => `"${piece.replace(/\s+/g, ' ').trim()}"`))].slice(0, MOST_QUOTED);
}

const NEARBY_CHARACTERS = 100;
/** The period of "St." or "p.m." ends no sentence. */
const SENTENCE_END = /(?<!\b(?:[A-Z]|[ap]\.m|St|Mt|Ft|Co|Dr|Rd|Hwy|Ave))[.!?;](?:\s|$)|\n\s{0,8}\n/i;

/** What comes shortly before and after a piece of text, within its sentence. */
export function around(text: string, start: number, end: number): { before: string; after: string } {
  const flat = (part = ''): string => part.replace(/\s+/g, ' ');
  return {
    before: flat(
      text
        .slice(Math.max(0, start - NEARBY_CHARACTERS), start)
        .split(SENTENCE_END)
        .at(-1),
    ),
    after: flat(text.slice(end, end + NEARBY_CHARACTERS).split(SENTENCE_END)[0]),
  };
}
