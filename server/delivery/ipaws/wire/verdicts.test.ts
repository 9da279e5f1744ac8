import fc from 'fast-check';
import { expect, test } from 'vitest';
import { enveloped, parameterList, postAnswer, soapFault } from '@server/delivery/ipaws/testing/answers';
import { readAnswer } from './answer';
import { readProfile } from './profile';
import { judge } from './verdicts';

const answered = (text, status = 200) => ({ kind: 'answered', status, text });

function statuses(text, status) {
  const answer = readAnswer(answered(text, status), 'postCAPResponseTypeDef');
  const { verdicts } = judge(answer, 'ours', ['eas', 'phones', 'weather-radio']);
  return verdicts.map((verdict) => verdict.status).join(' ');
}

const coded = (codes, identifier = 'ours') =>
  postAnswer(
    identifier,
    codes
      .split(', ')
      .map((each) => each.split(' '))
      .map(([name, code]) => [name, Number(code)]),
  );

const ALL_TAKEN = 'CAPEXCH 200, IPAWS 300, EAS 500, CMAS 600, NWEM 400';
const UNKNOWN = 'unknown unknown unknown';

test.each([
  [ALL_TAKEN, 'accepted accepted accepted'],
  [`${ALL_TAKEN}, Carrier 10, Carrier 104, PUBLIC 801`, 'accepted accepted accepted'],
  ['CAPEXCH 200, IPAWS 300, EAS 501, CMAS 600, NWEM 401', 'refused accepted refused'],
  ['IPAWS 300, EAS 500, CMAS 615, NWEM 400', 'accepted refused accepted'],
  ['CAPEXCH 202, IPAWS 214, CAPEXCH 215, CAPEXCH 221', 'refused refused refused'],
  ['CAPEXCH 200, CAPEXCH 202, IPAWS 300, PUBLIC 800', UNKNOWN],
  ['EAS 600, CMAS 500, NWEM 800', UNKNOWN],
  ['EAS 500, CMAS 600, CMAS 615', 'accepted unknown unknown'],
  ['CAPEXCH 201', UNKNOWN],
])('%s', (codes, expected) => {
  expect(statuses(coded(codes))).toBe(expected);
});

test.each([
  ['for another message', coded(ALL_TAKEN, 'theirs')],
  ['with an error status', coded(ALL_TAKEN), 502],
  ['out of step', coded(ALL_TAKEN).replace(/<subParaListItem>.*?<\/subParaListItem>/, '')],
  ['with a DOCTYPE', coded(ALL_TAKEN).replace('?>', '?><!DOCTYPE a [<!ENTITY b "c">]>')],
  ['nested deeply', enveloped('<a>'.repeat(5000) + '</a>'.repeat(5000))],
  ['from a proxy', '<html><body>Sign in</body></html>'],
  ['that is empty', ''],
  ['from a failing server', enveloped('<s:Fault><faultcode>s:Server</faultcode></s:Fault>'), 500],
])('an answer %s is unknown', (_, text, status) => {
  expect(statuses(text, status)).toBe(UNKNOWN);
});

test('no answer that is cut short is accepted, and no damage turns a refusal into an acceptance', () => {
  const [good, bad] = [coded(ALL_TAKEN), coded('EAS 501, CMAS 615, NWEM 401')];
  fc.assert(fc.property(fc.nat(good.length - 1), (at) => statuses(good.slice(0, at)) === UNKNOWN));
  fc.assert(
    fc.property(fc.nat(bad.length), fc.nat(200), fc.string(), (at, length, junk) => {
      expect(statuses(bad.slice(0, at) + junk + bad.slice(at + length))).not.toContain('accepted');
    }),
  );
});

test('a profile is read with its channels on either side, and not guessed at', () => {
  const profile = (...parameters) =>
    readProfile(readAnswer(answered(parameterList('getResponseTypeDef', parameters)), 'getResponseTypeDef').parameters);
  const places = ['geoCodes', [['SAME', '039009']]];
  expect(
    profile(
      [
        'eventCodes',
        [
          ['EAS', 'CEM'],
          ['EVI', 'CMAS'],
        ],
      ],
      places,
    ).value,
  ).toEqual({
    eas: { events: ['CEM'], locations: ['039009'] },
    phones: { events: ['EVI'], locations: ['039009'] },
  });
  expect(profile(['eventCodes', [['EAS', 'CEM,EVI']]], places).reason).toContain('not understood');
  expect(profile(places).reason).toContain('not understood');
  expect(profile(['cogEnabled', 'N']).reason).toContain('not enabled');
});

test.each([
  ['No\0such\u202e key', '"No such key"'],
  [`${'x'.repeat(199)}🔑`, `"${'x'.repeat(199)}"`],
])('IPAWS is quoted with no control character, nor half of any other', (said, quote) => {
  expect(readAnswer(answered(soapFault(said), 500), 'postCAPResponseTypeDef').reason).toContain(quote);
});
