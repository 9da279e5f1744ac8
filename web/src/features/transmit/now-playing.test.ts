import { expect, test } from 'vitest';
import { eomTimeline, timeline } from '@shared/same/sequence';
import { canAbort, nowPlaying } from './now-playing';

const script = { attention: { tone: 'two-tone', seconds: 8 }, voice: { seconds: 5 } };
const at = (elapsedSeconds, aborting = false) => ({ elapsedSeconds, secondsLeft: 1, aborting });
const names = (parts) => [...new Set(parts.map(({ startSeconds }) => nowPlaying(parts, at(startSeconds))))];

test('names each part in turn', () => {
  expect(names(timeline({ ...script, headers: ['A'] }))).toEqual([
    'Starting',
    ...[1, 2, 3].map((burst) => `Header ${burst} of 3`),
    'Attention signal',
    'Voice message',
    ...[1, 2, 3].map((burst) => `End of message ${burst} of 3`),
  ]);
});

test('says which of several alerts is playing', () => {
  expect(names(timeline({ ...script, headers: ['A', 'B'] })).slice(8, 10)).toEqual([
    'Alert 1 of 2: End of message 3 of 3',
    'Alert 2 of 2: Header 1 of 3',
  ]);
});

test('offers Abort from the lead-in until only the last EOMs remain', () => {
  const parts = timeline({ ...script, headers: ['A', 'B'] });
  const eoms = parts.filter(({ kind }) => kind === 'eom').map(({ startSeconds }) => startSeconds);
  expect([-2, eoms[0], eoms[3]].map((seconds) => canAbort(parts, at(seconds)))).toEqual([true, true, false]);
  expect(canAbort(parts, at(1, true))).toBe(false);
  expect(canAbort(eomTimeline(), at(-2))).toBe(false);
});
