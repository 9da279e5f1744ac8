import { expect, test } from 'vitest';
import { StandInDetector } from './stand-in';

// Read from Chromium 156, with a PulseAudio device that was free or held by another program.
test.each([
  ['a held device, long buffer', 0.10133, [0, 0.304, 0.304, 0.304, 0.304, 0.304, 0.304], 'stand-in'],
  ['a held device, short buffer', 0.05067, [0, 0.152, 0.152, 0.152, 0.152, 0.152, 0.152], 'stand-in'],
  ['a free device', 0.10133, [0, 0.355], 'device'],
  ['a free device that starts at the same delay', 0.05067, [0, 0.152, 0.154, 0.152, 0.158, 0.164], 'device'],
  ['too short a sound', 0.05067, [0, 0.152, 0.152], undefined],
  ['a browser that reports no delay', 0.05067, [0, 0, 0, 0, 0, 0, 0], undefined],
])('%s', (_, baseLatency, delays, verdict) => {
  const detector = new StandInDetector();
  for (const outputLatency of delays) detector.read({ baseLatency, outputLatency });
  expect(detector.verdict).toBe(verdict);
});
