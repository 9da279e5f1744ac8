import { fromDecibels, measureLevels } from './level';
import { resample } from './resample';
import type { Audio } from './wav';

/** Carries speech to 7 kHz, and is the built-in voice's own rate. */
export const VOICE_SAMPLE_RATE_HZ = 16_000;

/** With its peaks at the tones' own, this is as loud as speech gets before the limiter is heard. */
const SPEECH_DBFS = -12;
/** Leaves room for the peaks between samples, which resampling to the output's rate brings out. */
const CEILING = 0.85;
const ATTACK_SECONDS = 0.005;
const RELEASE_SECONDS = 0.08;

const RUMBLE_HZ = 70;
const LEAD_SECONDS = 0.12;
const TAIL_SECONDS = 0.2;
const FADE_SECONDS = 0.01;
/** The click of the Record button does not last this many frames. */
const SHORTEST_SOUND_FRAMES = 4;

/** At the stored rate, and without offset or rumble, which would otherwise be measured as sound. */
export function condition(audio: Audio): Audio {
  const { sampleRate, samples } = resample(audio, VOICE_SAMPLE_RATE_HZ);
  const follow = 1 - Math.exp((-2 * Math.PI * RUMBLE_HZ) / sampleRate);
  const filtered = new Float32Array(samples.length);
  let rumble = samples[0] ?? 0;
  for (let index = 0; index < samples.length; index++) {
    rumble += follow * ((samples[index] ?? 0) - rumble);
    filtered[index] = (samples[index] ?? 0) - rumble;
  }
  return { sampleRate, samples: filtered };
}

/** Takes the silence off both ends, and leaves the pauses within. */
export function trimSilence(audio: Audio): Audio {
  const { sampleRate } = audio;
  const { frames, frameLength, loudest, background } = measureLevels(audio);
  const threshold = Math.max(loudest - 35, Math.min(background + 8, loudest - 15));
  const beginsSound = (_: number, frame: number): boolean =>
    Array.from({ length: SHORTEST_SOUND_FRAMES }, (_, next) => frames[frame + next] ?? -Infinity).every(
      (level) => level > threshold,
    );
  const first = frames.findIndex(beginsSound);
  if (first < 0) return { sampleRate, samples: new Float32Array() };
  const last = frames.findLastIndex(beginsSound) + SHORTEST_SOUND_FRAMES;
  const samples = audio.samples.slice(
    Math.max(0, first * frameLength - Math.round(LEAD_SECONDS * sampleRate)),
    last * frameLength + Math.round(TAIL_SECONDS * sampleRate),
  );
  const fadeLength = Math.round(FADE_SECONDS * sampleRate);
  for (let step = 0; step < fadeLength; step++) {
    for (const index of [step, samples.length - 1 - step]) samples[index] = ((samples[index] ?? 0) * step) / fadeLength;
  }
  return { sampleRate, samples };
}

/** Applies `gain`, easing it down ahead of each peak that would pass the ceiling, so that no sample is ever cut off. */
function limit({ sampleRate, samples }: Audio, gain: number): Audio {
  const [attack, release] = [2 ** (1 / (ATTACK_SECONDS * sampleRate)), 2 ** (1 / (RELEASE_SECONDS * sampleRate))];
  const limited = new Float32Array(samples.length);
  let allowed = gain;
  for (let index = samples.length - 1; index >= 0; index--) {
    allowed = Math.min(gain, allowed * attack, CEILING / Math.abs(samples[index] ?? 0));
    limited[index] = allowed;
  }
  for (let index = 0; index < samples.length; index++) {
    allowed = Math.min(allowed * release, limited[index] ?? 0);
    limited[index] = allowed * (samples[index] ?? 0);
  }
  return { sampleRate, samples: limited };
}

/** Brings speech to the level that suits tones at full scale. */
export function matchLoudness(audio: Audio): Audio {
  const wanted = SPEECH_DBFS - measureLevels(audio).speech;
  // The limiter takes some of the gain back. Up to 3 dB of that is made up; more would be heard as pumping.
  const lost = SPEECH_DBFS - measureLevels(limit(audio, fromDecibels(wanted))).speech;
  return limit(audio, fromDecibels(wanted + Math.min(1.5 * lost, 3)));
}

/** Pieces at the stored rate, one after another, with the pause between two sentences. */
export function joinSpeech(pieces: readonly Audio[]): Audio {
  const pause = Math.round(0.15 * VOICE_SAMPLE_RATE_HZ);
  const samples = new Float32Array(
    Math.max(
      0,
      pieces.reduce((sum, piece) => sum + piece.samples.length + pause, -pause),
    ),
  );
  let at = 0;
  for (const piece of pieces) {
    samples.set(piece.samples, at);
    at += piece.samples.length + pause;
  }
  return { sampleRate: VOICE_SAMPLE_RATE_HZ, samples };
}
