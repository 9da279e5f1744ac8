import { expect, test } from 'vitest';
import { timeline } from './sequence';

const attention = { tone: 'two-tone', seconds: 8 } as const;
const sounding = (script) => timeline(script).flatMap(({ kind }) => (kind === 'silence' ? [] : [kind]));
const [HEADERS, EOMS] = [Array(3).fill('header'), Array(3).fill('eom')];

test('there is no attention signal without a voice', () => {
  expect(sounding({ headers: ['ZCZC'], attention })).toEqual([...HEADERS, ...EOMS]);
});

test('each of several headers is a whole alert', () => {
  const alert = [...HEADERS, 'attention', 'voice', ...EOMS];
  expect(sounding({ headers: ['A', 'B'], attention, voice: { seconds: 5 } })).toEqual([...alert, ...alert]);
});

test('a second passes after every header and before every EOM', () => {
  const parts = timeline({ headers: ['ZCZC'], attention, voice: { seconds: 5 } });
  const pauses = parts.filter((_, index) => parts[index - 1]?.kind === 'header' || parts[index + 1]?.kind === 'eom');
  expect(pauses).toMatchObject(Array(6).fill({ kind: 'silence', seconds: 1 }));
});
