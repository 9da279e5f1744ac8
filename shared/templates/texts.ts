import { channelsOf, goesTo } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { PHONE_TEXT_KEYS, type PhoneTextKey } from '@shared/alert/phone';

type Worded = Pick<Draft, 'message' | 'phone'>;

type TextKey = 'message' | PhoneTextKey;

/** The texts that a template's fields fill. */
export type Texts = Partial<Record<TextKey, string>>;

export function textsIn({ message, phone }: Worded): Texts {
  return { message, ...Object.fromEntries(PHONE_TEXT_KEYS.map((key) => [key, phone?.[key]])) };
}

/** Those that one of the draft's channels carries. */
export function carriedKeys(draft: Pick<Draft, 'channels'>): TextKey[] {
  const spoken = channelsOf(draft).join() !== 'phones';
  return [...(spoken ? ['message' as const] : []), ...(goesTo(draft, 'phones') ? PHONE_TEXT_KEYS : [])];
}

/** Each text that has been written, changed. */
export function reworded({ message, phone }: Worded, change: (text: string, key: TextKey) => string): Worded {
  const texts = PHONE_TEXT_KEYS.flatMap((key) => (phone?.[key] ? [[key, change(phone[key], key)] as const] : []));
  return { message: change(message ?? '', 'message'), phone: phone && { ...phone, ...Object.fromEntries(texts) } };
}
