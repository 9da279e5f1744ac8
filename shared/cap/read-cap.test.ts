import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importCap } from './import-cap';
import { MAX_CAP_FILE_BYTES } from './profile';
import { readCap } from './read-cap';
import { read, SAMPLE } from './testing/samples';
import { translate } from './translate';

test.each(
  Object.entries({
    'a byte-order mark': `\uFEFF${SAMPLE}`,
    CRLF: SAMPLE.replaceAll('\n', '\r\n'),
    'UTF-16LE': Buffer.from(`\uFEFF${SAMPLE.replace('UTF-8', 'UTF-16')}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(SAMPLE.replace('UTF-8', 'windows-1252').replace('’', '\x92'), 'latin1'),
    'a namespace prefix': SAMPLE.replace(/<(\/?)(?=\w)/g, '<$1cap:').replace('xmlns=', 'xmlns:cap='),
    'stray white space': `\n  ${SAMPLE.replace(/>([^<\n]+)</g, '>\n\t $1 \n<')}\n\n`,
    'CDATA and a comment': SAMPLE.replace('Stay inside.', '<![CDATA[Stay]]><!-- <!DOCTYPE <a> --> inside.'),
    'an element from another namespace': SAMPLE.replace('<status>', '<status xmlns="urn:other">Test</status><status>'),
    'the namespace of CAP 1.1': SAMPLE.replace('cap:1.2', 'cap:1.1'),
  }),
)('a file with %s reads as the clean one does', (_name, file) => {
  expect(read(file).alert).toEqual(read(SAMPLE).alert);
});

test.each([
  ['a DOCTYPE', SAMPLE.replace('<alert', '<!DOCTYPE alert [<!ENTITY a "b">]><alert'), /DOCTYPE/],
  ['deep nesting', '<a>'.repeat(100_000), /more than 32 levels/],
  ['too many tags', `<a>${'<b/>'.repeat(100_000)}</a>`, /more than 5000 elements/],
  ['a flood of attributes', `<a ${Array.from({ length: 9999 }, (_, n) => `a${n}=""`).join(' ')}/>`, /too long/],
  ['too many bytes', ' '.repeat(MAX_CAP_FILE_BYTES + 1), /over the limit of 4 MB/],
  ['a wrong closing tag', SAMPLE.replace('</scope>', '</range>'), /not well-formed XML near line 8/],
  ['a cut end', SAMPLE.slice(0, -20), /not well-formed/],
  ['an unknown entity', SAMPLE.replace('Stay', '&nbsp;'), /not well-formed/],
  ['two alerts', SAMPLE + SAMPLE.slice(SAMPLE.indexOf('<alert')), /not well-formed/],
  ['a feed', '<feed xmlns="http://www.w3.org/2005/Atom"/>', /holds <feed>/],
  ['no namespace', '<alert/>', /Only CAP 1.2 and 1.1/],
  ['JSON', '{}', /not XML/],
  ['nothing', '', /empty/],
])('a file with %s is refused', (_name, xml, reason) => {
  expect(readCap(Buffer.from(xml)).reason).toMatch(reason);
});

test('a code page that the file names is honoured', () => {
  const xml =
    '<?xml version="1.0" encoding="windows-1251"?><alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">\xc4\xe0</alert>';
  expect(read(Buffer.from(xml, 'latin1')).alert.text).toBe('Да');
});

test('no damage to a file makes reading, translating or importing it throw', () => {
  const junk = fc.oneof(fc.string(), fc.constantFrom('<', '>', '&', '"', '<!--', '<![CDATA[', '<?', '&#0;', '<x:y/>'));
  fc.assert(
    fc.property(fc.nat(SAMPLE.length), fc.nat(40), junk, (at, cut, inserted) => {
      const file = readCap(Buffer.from(SAMPLE.slice(0, at) + inserted + SAMPLE.slice(at + cut)));
      if (!file.ok) return file.reason.length > 0;
      importCap(file.value.alert, new Date(0));
      const { header, reason } = translate(file.value.alert);
      return header === null ? reason.length > 0 : header.startsWith('ZCZC-');
    }),
    { numRuns: 500 },
  );
});
