import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describeHeader } from '@shared/same/describe-header';
import { headerSchema, joinHeader, splitHeader } from '@shared/same/header';
import { bursts, decodeEvents, withNoise } from '@shared/same/testing/air';
import { damagedText } from '../damage';

const HEADERS = ['ZCZC-CIV-EVI-039009-039105+0200-1200915-TESTONLY-', 'ZCZC-WXR-TOR-000000+0015-3662359-KAAA/NWS-'];
const TOKENS = ['ZCZC', 'NNNN', '-', '+', '039009-', '\xab', '9999', '000', 'EAS', ' '];
/** In worse noise the decoder takes a small, stated chance of a wrong bit. */
const CLEAR_DB = 18;
const header = damagedText(fc.constantFrom(...HEADERS), TOKENS, 400);

interface Input {
  texts: string[];
  /** Without it, the texts are only read as text, which is a thousand times as quick. */
  air: { order: number[]; sampleRate: number; speed: number; noiseDb: number; blockLength: number } | null;
}

const air = fc.record({
  order: fc.array(fc.nat(2), { maxLength: 5 }),
  sampleRate: fc.constantFrom(8000, 8000, 11_025, 22_050),
  speed: fc.integer({ min: 95, max: 105 }).map((percent) => percent / 100),
  noiseDb: fc.integer({ min: 0, max: 40 }),
  blockLength: fc.integer({ min: 1, max: 5000 }),
});

export const inputs: fc.Arbitrary<Input> = fc.record({
  texts: fc.tuple(header, header),
  air: fc.oneof({ weight: 30, arbitrary: fc.constant(null) }, { weight: 1, arbitrary: air }),
});

const sevenBits = (text: string): string =>
  text.replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) & 127));

function holdText(text: string): void {
  const parts = splitHeader(text);
  if (headerSchema.safeParse(text).success) assert.match(text, /^[ -~]{42,252}$/, 'This could be sent');
  if (!parts) return;
  assert.equal(joinHeader(parts), text, 'Its parts do not make the header');
  const sentence = describeHeader(parts, { placeName: (code) => code, now: new Date(0), timeZone: 'UTC' });
  assert.doesNotMatch(sentence, /undefined|\[object|native code/, 'Its sentence shows the program');
}

export function hold({ texts, air }: Input): void {
  texts.forEach(holdText);
  if (!air) return;
  const { order, sampleRate, speed, noiseDb, blockLength } = air;
  const sent = order.map((index) => texts[index] ?? 'NNNN');
  const sound = withNoise(bursts(sent, sampleRate, { speed }), sampleRate, noiseDb, blockLength);
  const events = decodeEvents(sound, sampleRate);
  assert.deepEqual(decodeEvents(sound, sampleRate, blockLength), events, 'It hears differently in other blocks');
  for (const event of events) {
    assert.ok(event.atSeconds <= sound.length / sampleRate, 'It heard something after the end');
    if (event.kind !== 'header') continue;
    assert.match(event.text, /^ZCZC-[ -~]+$/, 'It reports a header that is not text');
    // The opening ZCZC is let off a few wrong bits, so only what follows it must be as it was sent.
    const wasSent = sent.some((text) => sevenBits(text).includes(event.text.slice('ZCZC'.length)));
    assert.ok(wasSent || noiseDb < CLEAR_DB, 'It reports a header that nobody sent');
  }
}
