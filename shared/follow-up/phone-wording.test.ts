import { expect, test } from 'vitest';
import { PHONE_TEXTS, phoneLength } from '@shared/alert/phone';
import { EVENT_CODES } from '@shared/same/event-codes';
import { retractionForPhones } from './phone-wording';

const LONG_WORDS = 'A sentence that goes on. '.repeat(20);
const GISTS = ['ended', 'false', 'not-ended'].flatMap((says) =>
  [{ others: true }, { elsewhere: true }, { mistaken: true, elsewhere: true }, {}].map((rest) => ({ says, ...rest })),
);

test('a retraction of any code fits every phone text, whole, however long the spoken one is', () => {
  for (const { code } of EVENT_CODES) {
    for (const gist of GISTS) {
      const words = {
        sender: 'Prince of Wales-Hyder Census Area Emergency Management',
        english: LONG_WORDS,
        spanish: 'Fin.',
      };
      const phone = retractionForPhones({ event: code, phone: { spanishShort: 'Fuego' } }, { ...gist, ...words });
      for (const [key, { limit }] of Object.entries(PHONE_TEXTS)) {
        expect(phoneLength(phone[key]), phone[key]).toBeLessThanOrEqual(limit);
        expect(phone[key]).toMatch(/\.$/);
      }
    }
  }
});
