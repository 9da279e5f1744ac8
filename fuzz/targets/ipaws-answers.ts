import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parameterList, postAnswer, soapFault } from '@server/delivery/ipaws/testing/answers';
import { readAnswer } from '@server/delivery/ipaws/wire/answer';
import { readProfile } from '@server/delivery/ipaws/wire/profile';
import { judge, WIRE_CHANNELS } from '@server/delivery/ipaws/wire/verdicts';
import { damagedText, token } from '../damage';

const MAX_CHARACTERS = 1_000_000;
const MAX_REASON_CHARACTERS = 1200;
const TOKENS = [
  ...['<', '>', '</', '"', '&', '&#0;', '&amp;', '<!--', '-->', '<![CDATA[', ']]>', '<!DOCTYPE a>', '<?x ?>', '<a>'],
  ...[' xmlns="x"', ' xmlns:n=""', ' a="1"', '<s:Body/>', '<subParaListItem/>', '<parameterListItem/>', 'Y', 'N'],
];

const status = fc.tuple(
  fc.constantFrom('CAPEXCH', 'IPAWS', 'EAS', 'CMAS', 'NWEM'),
  fc.constantFrom(100, 200, 201, 207, 300, 400, 401, 500, 501, 600, 601, 615),
);
const word = token([
  'cogid',
  'name',
  'eventCodes',
  'geoCodes',
  'SAME',
  'ALL',
  'CEM',
  '039009',
  'Y',
  'N',
  'easAuthorized',
]);
const parameter = fc.tuple(word, fc.oneof(word, fc.array(fc.tuple(word, word), { maxLength: 3 })));
const answers = fc.oneof(
  fc.tuple(fc.constantFrom('ours', 'ours', 'theirs'), fc.array(status)).map(([name, all]) => postAnswer(name, all)),
  fc.array(parameter).map((parameters) => parameterList('getResponseTypeDef', parameters)),
  word.map(soapFault),
);

export const inputs = fc.record({
  status: fc.constantFrom(200, 200, 200, 500),
  text: damagedText(answers, TOKENS, MAX_CHARACTERS),
});

export function hold({ status, text }: { status: number; text: string }): void {
  const exchange = { kind: 'answered', status, text } as const;
  const profile = readAnswer(exchange, 'getResponseTypeDef');
  if (profile.kind === 'parameters') readProfile(profile.parameters);

  const answer = readAnswer(exchange, 'postCAPResponseTypeDef');
  for (const verdict of judge(answer, 'ours', ['eas', 'phones', 'weather-radio']).verdicts) {
    const { reason = '' } = verdict;
    assert.notEqual(verdict.status, 'unsent', 'An answer shows that something was sent');
    assert.ok(reason.length <= MAX_REASON_CHARACTERS, 'The reason is too long to read');
    assert.doesNotMatch(reason, /\p{C}/u, 'The reason holds what cannot be shown');
    if (verdict.status !== 'accepted') continue;
    const { name, accepted } = WIRE_CHANNELS[verdict.channel];
    const plain = text.replaceAll(/<[^<>]*>/g, '');
    const isSaid = status === 200 && ['ours', name, String(accepted)].every((said) => plain.includes(said));
    assert.ok(isSaid, 'It was taken as accepted, and IPAWS did not say so');
  }
}
