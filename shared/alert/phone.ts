import { eventName, findEvent } from '@shared/same/event-codes';
import { normalized } from '@shared/text/normalize';
import { capitalized } from '@shared/text/words';
import type { Draft } from './draft';

export const SHORT_CHARACTERS = 90;
export const LONG_CHARACTERS = 360;

/** Older phones show the short text, and the rest show the long one where there is one. */
export const PHONE_TEXTS = {
  short: { name: 'short phone text', limit: SHORT_CHARACTERS },
  long: { name: 'long phone text', limit: LONG_CHARACTERS },
  spanishShort: { name: 'short Spanish phone text', limit: SHORT_CHARACTERS },
  spanishLong: { name: 'long Spanish phone text', limit: LONG_CHARACTERS },
} as const;

export type PhoneTextKey = keyof typeof PHONE_TEXTS;
type PhoneTexts = Record<PhoneTextKey, string>;

export const PHONE_TEXT_KEYS = Object.keys(PHONE_TEXTS) as PhoneTextKey[];

/** A word processor's punctuation can defeat delivery, so it goes as its plain twin. No word changes. */
function asPhonesGetIt(typed = ''): string {
  return normalized(typed, 'NFC')
    .replace(/[‘’‚‛′ʼ´]/g, "'")
    .replace(/[“”„‟″]/g, '"')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replaceAll('…', '...')
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(/[\s\x85]+/g, ' ')
    .trim();
}

/** IPAWS counts characters, not bytes or UTF-16 units. */
export function phoneLength(typed: string | undefined): number {
  return Array.from(asPhonesGetIt(typed)).length;
}

/** As they are sent. One that was not written is empty. */
export function phoneTexts({ phone }: Pick<Draft, 'phone'>): PhoneTexts {
  return Object.fromEntries(PHONE_TEXT_KEYS.map((key) => [key, asPhonesGetIt(phone?.[key])])) as PhoneTexts;
}

const THREATS = ['AVW', 'BLU', 'CDW', 'CEM', 'EQW', 'EVI', 'FRW', 'HMW', 'LEW', 'NUW', 'RHW', 'SPW', 'VOW'];

/** The classes that a phone sorts alerts into, each with its codes. Second-hand, and silent on weather codes. */
const CODES_BY_HANDLING: Record<string, string[]> = {
  'Imminent Threat': THREATS,
  'Public Safety': [...THREATS, 'LAE', 'MEP', 'TOE'],
  Amber: ['CAE'],
  'WEA Test': ['DMO', 'RMT', 'RWT'],
  Earthquake: ['EQW'],
};

function listedHandlings(event: string): string[] {
  return Object.keys(CODES_BY_HANDLING).filter((handling) => CODES_BY_HANDLING[handling]?.includes(event));
}

export function isListedForPhones(event: string): boolean {
  return listedHandlings(event).length > 0;
}

export const PHONE_CODES: readonly string[] = [...new Set(Object.values(CODES_BY_HANDLING).flat())];

/** The classes that a code may go under. The first is taken unless the draft names another. */
export function handlingsFor(event: string): string[] {
  if (isListedForPhones(event)) return listedHandlings(event);
  const threat = findEvent(event)?.kind === 'weather' && eventName(event).endsWith('Warning');
  return threat ? ['Imminent Threat', 'Public Safety'] : ['Public Safety'];
}

/** Nothing where the draft names a class that its code may not go under. */
export function handlingOf({ event, phone }: Pick<Draft, 'event' | 'phone'>): string | undefined {
  const given = phone?.handling?.toLowerCase() ?? '';
  return handlingsFor(event).find((handling) => given === '' || handling.toLowerCase() === given);
}

/** What phones get, each under its name. One that was not written is empty. */
export function phoneFacts(draft: Pick<Draft, 'event' | 'phone'>): Record<string, string> {
  const texts = phoneTexts(draft);
  return {
    ...Object.fromEntries(PHONE_TEXT_KEYS.map((key) => [capitalized(PHONE_TEXTS[key].name), texts[key]])),
    'Class on phones': handlingOf(draft) ?? '',
  };
}
