import { expect, it } from 'vitest';
import { RecordingDecoder } from './recording-decoder';
import { alertTexts, bursts, numberedHeaders } from '@shared/same/testing/air';

const [HEADER, OTHER] = numberedHeaders(2);
const alert = bursts(alertTexts(HEADER), 8000);

function decode(...channels) {
  const decoder = new RecordingDecoder();
  decoder.push({ sampleRate: 8000, channels });
  return decoder.finish();
}

it.each([
  ['both channels', alert],
  ['the right channel alone', alert.map(() => 0)],
  ['two channels out of phase', alert.map((sample) => -sample)],
  ['one channel whole and one without its first burst', alert.slice().fill(0, 0, 20_000)],
])('reports an alert on %s once', (_, left) => {
  expect(decode(left, alert)).toEqual({
    alerts: [{ header: HEADER, cleanBursts: 3, atSeconds: expect.closeTo(1, 2), ended: true }],
    strayBursts: [],
    endsOfMessage: 1,
  });
});

it('reads a different station on each channel', () => {
  const { alerts } = decode(alert, bursts(alertTexts(OTHER), 8000));
  expect(alerts.map(({ header }) => header).sort()).toEqual([HEADER, OTHER]);
});

it('says which alert had no EOM', () => {
  const { alerts } = decode(bursts([HEADER, HEADER, HEADER, ...alertTexts(OTHER)], 8000));
  expect(alerts.map(({ ended }) => ended)).toEqual([false, true]);
});

it('lists a lone burst apart from the alerts', () => {
  expect(decode(bursts([HEADER], 8000))).toMatchObject({ alerts: [], strayBursts: [{ text: HEADER }] });
});
