import { expect, test } from 'vitest';
import { LONG_CHARACTERS, PHONE_CODES, phoneLength, SHORT_CHARACTERS } from '@shared/alert/phone';
import { blanksIn, fillBlanks } from '@shared/text/blanks';
import { phoneWordingFor } from './phone-wording';
import { READY_WORDING } from './ready-wording';

const CODES = PHONE_CODES.filter((code) => READY_WORDING[code]);

test.each(CODES)('the fields of %s fill both phone texts, and its examples fit', (code) => {
  const { message, examples } = READY_WORDING[code];
  const { short, long } = phoneWordingFor(code, message);
  expect(blanksIn(message)).toEqual(expect.arrayContaining(blanksIn(short + long)));
  expect(long).not.toContain('station');
  const answers = { ...examples, '[SOURCE]': 'Athens County EMA', '[PLACE]': 'Nelsonville' };
  expect(phoneLength(fillBlanks(short, answers))).toBeLessThanOrEqual(SHORT_CHARACTERS);
  expect(phoneLength(fillBlanks(long, answers))).toBeLessThanOrEqual(LONG_CHARACTERS);
});
