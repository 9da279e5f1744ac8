import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_DRAFT_FILE_BYTES, readDraftFile, writeDraftFile } from './draft-file';

const FILE = { plan: 'al', authority: 'aema', event: 'HMW', locations: ['001073'], durationMinutes: 60 };
const read = (changes) => readDraftFile(Buffer.from(JSON.stringify({ ...FILE, ...changes })));

const SAVED_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE with a mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
};

test.each(Object.keys(SAVED_AS))('any message comes back from a file saved as %s', (form) => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (message) => {
      const draft = read({ message }).value;
      expect(readDraftFile(SAVED_AS[form](writeDraftFile(draft)))).toEqual({ ok: true, value: draft });
    }),
  );
});

test('Windows-1252 keeps its curly quotes, and damaged UTF-8 is refused with its line', () => {
  const saved = (message) => Buffer.from(JSON.stringify({ ...FILE, message }, null, 1), 'latin1');
  expect(readDraftFile(saved('\x93Pe\xf1a\x94')).value.message).toBe('“Peña”');
  expect(readDraftFile(saved('Pe\xc3\xb1a \xff')).reason).toMatch(/^Line 9 /);
});

test('codes are read as people type them', () => {
  expect(read({ plan: ' AL ', event: 'hmw', county: 1073, locations: [1073, '01003', '101073'] }).value).toMatchObject({
    plan: 'al',
    event: 'HMW',
    county: '01073',
    locations: ['001073', '001003', '101073'],
    mode: 'live',
  });
});

test('a time is read as other programs write it', () => {
  expect(read({ issuedAt: '2027-01-12 09:30:00-0600' }).value.issuedAt).toBe('2027-01-12T09:30:00-06:00');
});

test.each([
  [{ mdoe: 'practice' }, 'mdoe'],
  [{ mode: 'drill' }, 'mode:'],
  [{ event: undefined }, 'event: Missing'],
  [{ locations: ['001073', null] }, 'locations[1]'],
  [{ issuedAt: '2027-01-12 15:30' }, 'with its zone'],
  [{ message: ' '.repeat(MAX_DRAFT_FILE_BYTES) }, 'over the limit of 256 KB'],
])('a fault is refused by name (%#)', (changes, cause) => {
  expect(read(changes).reason).toContain(cause);
});

test('no bytes and no JSON make it throw', () => {
  const json = fc.dictionary(fc.constantFrom(...Object.keys(FILE), 'shapes', 'mode'), fc.jsonValue(), { minKeys: 1 });
  const files = fc.oneof(
    fc.uint8Array(),
    json.map((value) => Buffer.from(JSON.stringify(value))),
  );
  fc.assert(fc.property(files, (bytes) => void expect(readDraftFile(bytes).reason).toMatch(/\w/)));
  expect(readDraftFile(Buffer.from('['.repeat(100_000) + ']'.repeat(100_000))).ok).toBe(false);
});
