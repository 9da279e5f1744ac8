import { expect, test } from 'vitest';
import { transition } from './life-cycle';

const STATES = {
  released: { status: 'released' },
  lapsed: { status: 'lapsed' },
  'on air': { status: 'on-air' },
  heard: { status: 'sent', proof: { kind: 'heard-back' } },
  unheard: { status: 'sent', proof: { kind: 'not-heard' } },
  aborted: { status: 'aborted' },
  failed: { status: 'failed', reason: 'Unplugged.', eomOwed: true },
  unknown: { status: 'unknown', eomOwed: true },
  published: { status: 'published' },
  staged: { status: 'staged' },
};

test.each([
  [{ type: 'started' }, { released: 'on-air' }],
  [{ type: 'lapsed' }, { released: 'lapsed' }],
  [
    { type: 'finished', proof: { kind: 'not-heard' } },
    { 'on air': 'sent', unknown: 'sent' },
  ],
  [{ type: 'aborted' }, { 'on air': 'aborted', unknown: 'aborted' }],
  [
    { type: 'failed', reason: '' },
    { 'on air': 'failed', unknown: 'failed' },
  ],
  [
    { type: 'unplayed', reason: '' },
    { released: 'lapsed', 'on air': 'lapsed', unknown: 'lapsed' },
  ],
  [{ type: 'lost' }, { 'on air': 'unknown' }],
  [{ type: 'restored' }, { released: 'unknown', 'on air': 'unknown' }],
  [{ type: 'eom-sent' }, { failed: 'failed', unknown: 'unknown' }],
  [{ type: 'proved', proof: { kind: 'heard-back' } }, { unheard: 'sent' }],
])('%o moves only these states', (event, moves) => {
  const moved = Object.entries(STATES).flatMap(([name, state]) => {
    const result = transition(state, event);
    return result.ok ? [[name, result.value.status]] : [];
  });
  expect(Object.fromEntries(moved)).toEqual(moves);
});
