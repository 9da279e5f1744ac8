import { expect, test } from 'vitest';
import { judgeProof } from './proof';

const SENT = 'ZCZC-CIV-CEM-039009+0100-0121530-ATHECOEM-';
const SECOND = SENT.replace('039009', '039053');
const RELAYED = SENT.replace('ATHECOEM', 'WXXX/FM ');
const EARLIER = SENT.replace('1530', '1529');
const DAMAGED = SENT.replace('ATHECOEM', 'ATHECOEL');
const EOM = 'NNNN';

test.each([
  ['three bursts and an EOM', [SENT, SENT, SENT, EOM]],
  ['two of three', [SENT, DAMAGED, SENT, EOM]],
  ['the first two', [SENT, SENT, DAMAGED, EOM]],
  ['an alert after another', [EARLIER, EARLIER, EOM, SENT, SENT, EOM]],
])('%s is heard back', (_, bursts) => {
  expect(judgeProof([SENT], bursts)).toEqual({ kind: 'heard-back' });
});

test.each([
  ['silence', []],
  ['one burst', [SENT, EOM]],
  ['one burst and a damaged one', [SENT, DAMAGED, EOM]],
  ['no EOM', [SENT, SENT, SENT]],
  ['an EOM that came first', [EOM, SENT, SENT, SENT]],
  ['one burst in each of two messages', [SENT, EOM, SENT, EOM]],
  ['the same alert of a minute before', [EARLIER, EARLIER, EARLIER, EOM]],
  ['the EOM of an alert that cut in', [SENT, SENT, SECOND, SECOND, EOM]],
])('%s is not heard', (_, bursts) => {
  expect(judgeProof([SENT], bursts)).toEqual({ kind: 'not-heard' });
});

test('a relay that changes only the station id counts, and is named', () => {
  expect(judgeProof([SENT], [RELAYED, RELAYED, EOM])).toEqual({ kind: 'heard-back', station: 'WXXX/FM ' });
});

test('every header of a long alert has to come back', () => {
  expect(judgeProof([SENT, SECOND], [SENT, SENT, EOM]).kind).toBe('not-heard');
  expect(judgeProof([SENT, SECOND], [SENT, SENT, EOM, SECOND, SECOND, EOM]).kind).toBe('heard-back');
});
