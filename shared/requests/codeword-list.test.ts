import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainCodeword, readCodewordList } from './codeword-list';

test.each([
  ['plain lines', Buffer.from('Marigold\nCafé  Noir\n')],
  ['UTF-16 with a mark', Buffer.from('\uFEFFMarigold\r\nCafé Noir', 'utf16le')],
  ['a title above the heading', Buffer.from('Statewide list, 2027\n\nCodeword\nMarigold\nCafé Noir')],
  ['a numbered list under a title', Buffer.from('Spring 2027\n1. Marigold\n2) Café Noir')],
  ['bare numbers', Buffer.from('01 Marigold\n\n02 Café Noir')],
  ['bullets', Buffer.from('• Marigold\n- Café Noir')],
  ['a title that names the list', Buffer.from('State Authenticator List\nMarigold\nCafé Noir')],
  ['Windows-1252', Buffer.from('Marigold\rCafé\u00a0Noir', 'latin1')],
  ['a spreadsheet’s column', Buffer.from('sep=;\n"Code word";\n"Marigold";\n;\n"Café Noir";\nMARIGOLD;')],
])('reads %s', (_, bytes) => {
  expect(readCodewordList(bytes)).toEqual({ ok: true, value: ['marigold', 'café noir'] });
});

test.each([
  ['Line 2 has several columns', 'marigold\n2,secret'],
  ['Line 1 is not a codeword', 'secret'.repeat(20)],
  ['Line 2 is not a codeword', 'marigold\n**secret**'],
  ['Line 3 lacks the number', '1. marigold\n2. heron\nsecret'],
  ['Line 1 lacks the number', 'secret\n2. heron'],
  ['holds no codewords', 'Codewords\n# none yet'],
  ['holds 401 codewords', Array.from({ length: 401 }, (_, index) => `secret${index}`).join('\n')],
  ['over the limit', 'secret\n'.repeat(10_000)],
])('says "%s" and quotes nothing', (words, text) => {
  const { reason } = readCodewordList(Buffer.from(text));
  expect(reason).toContain(words);
  expect(reason).not.toContain('secret');
});

test('a number may be part of a codeword', () => {
  expect(readCodewordList(Buffer.from('7 Seas\n4 Winds')).value).toEqual(['7 seas', '4 winds']);
});

test('whatever is read can be typed back', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.string(), fc.stringMatching(/^[A-Za-zé ]{1,12}$/))), (lines) => {
      for (const word of readCodewordList(Buffer.from(lines.join('\n'))).value ?? []) {
        expect(word).not.toBe('');
        expect(plainCodeword(word)).toBe(word);
      }
    }),
  );
});
