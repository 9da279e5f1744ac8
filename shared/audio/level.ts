import type { Audio } from './wav';

const FRAME_SECONDS = 0.02;
/** A click or a bump is shorter than this, and so does not count as the loudest sound. */
const SHORTEST_SPEECH_SECONDS = 0.25;
/** Frames this far below the loudest are pauses, which a listener does not count towards loudness. */
const PAUSE_DB = -20;
const QUIETEST_DBFS = -120;

export function fromDecibels(decibels: number): number {
  return 10 ** (decibels / 20);
}

function toDecibels(size: number): number {
  return Math.max(QUIETEST_DBFS, 20 * Math.log10(size));
}

/** All in dBFS, as root mean squares. */
export interface Levels {
  frameLength: number;
  frames: number[];
  loudest: number;
  /** Between the words. */
  background: number;
  /** Of the speech alone, without its pauses. */
  speech: number;
}

export function measureLevels({ sampleRate, samples }: Audio): Levels {
  const frameLength = Math.round(FRAME_SECONDS * sampleRate);
  const frames = Array.from({ length: Math.floor(samples.length / frameLength) }, (_, frame) => {
    let power = 0;
    for (let index = frame * frameLength; index < (frame + 1) * frameLength; index++)
      power += (samples[index] ?? 0) ** 2;
    return toDecibels(Math.sqrt(power / frameLength));
  });
  const ranked = frames.toSorted((first, second) => second - first);
  const loudest = ranked[Math.floor(SHORTEST_SPEECH_SECONDS / FRAME_SECONDS)] ?? QUIETEST_DBFS;
  const spoken = ranked.filter((level) => level > loudest + PAUSE_DB);
  // Capped, so that one bump of the microphone does not turn the whole take down.
  const power = spoken.reduce((sum, level) => sum + fromDecibels(Math.min(level, loudest + 6)) ** 2, 0);
  return {
    frameLength,
    frames,
    loudest,
    background: ranked[Math.floor(0.9 * ranked.length)] ?? QUIETEST_DBFS,
    speech: toDecibels(Math.sqrt(power / Math.max(1, spoken.length))),
  };
}
