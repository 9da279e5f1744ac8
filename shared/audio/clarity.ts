import { fromDecibels } from './level';
import type { Audio } from './wav';

/** Below this a car's speaker gives nothing back, and the limiter would spend its room for nothing. */
const LOW_CUT_HZ = 100;
/** Consonants are told apart in this band, and a radio's noise covers it first. */
const PRESENCE = { hertz: 2500, quality: 0.5, decibels: 8 };
/** Gentle, since heavier compression brings up the breath before each word. */
const COMPRESSION = { ratio: 1.5, rangeDecibels: 25, seconds: 0.02 };

type Taps = readonly [number, number, number];

function biquad(samples: Float32Array, [b0, b1, b2]: Taps, [a0, a1, a2]: Taps): Float32Array {
  let [x1, x2, y1, y2] = [0, 0, 0, 0];
  return samples.map((x) => {
    const y = (b0 * x + b1 * x1 + b2 * x2 - a1 * y1 - a2 * y2) / a0;
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    return y;
  });
}

function lowCut({ sampleRate, samples }: Audio): Float32Array {
  const turn = (2 * Math.PI * LOW_CUT_HZ) / sampleRate;
  const [cosine, width] = [Math.cos(turn), Math.sin(turn) * Math.SQRT1_2];
  const pass = (1 + cosine) / 2;
  return biquad(samples, [pass, -2 * pass, pass], [1 + width, -2 * cosine, 1 - width]);
}

function addPresence({ sampleRate, samples }: Audio): Float32Array {
  const turn = (2 * Math.PI * PRESENCE.hertz) / sampleRate;
  const [middle, width] = [-2 * Math.cos(turn), Math.sin(turn) / (2 * PRESENCE.quality)];
  const lift = fromDecibels(PRESENCE.decibels / 2);
  return biquad(samples, [1 + width * lift, middle, 1 - width * lift], [1 + width / lift, middle, 1 - width / lift]);
}

/** Lifts weak syllables towards the strong ones. The level is followed both ways in time, so the gain never lags. */
function compress({ sampleRate, samples }: Audio): Float32Array {
  const follow = 1 - Math.exp(-1 / (COMPRESSION.seconds * sampleRate));
  let level = 0;
  const smooth = (power: number): number => (level += follow * (power - level));
  const power = samples
    .map((sample) => smooth(sample ** 2))
    .reverse()
    .map(smooth)
    .reverse();
  const ranked = power.filter((_, index) => index % 80 === 0).sort();
  const strong = ranked[Math.floor(0.95 * ranked.length)] ?? 0;
  if (strong === 0) return samples;
  const weakest = fromDecibels(-COMPRESSION.rangeDecibels) ** 2;
  const exponent = (1 / COMPRESSION.ratio - 1) / 2;
  return samples.map((sample, index) => sample * Math.max((power[index] ?? 0) / strong, weakest) ** exponent);
}

/** A station's voice processing, for the built-in voice: a low cut, a presence lift and compression. */
export function clarify(audio: Audio): Audio {
  return [lowCut, addPresence, compress].reduce((sofar, stage) => ({ ...sofar, samples: stage(sofar) }), audio);
}
