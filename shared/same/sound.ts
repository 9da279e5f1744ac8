/** One piece of audio at a known sample rate, which peaks at full scale at most. */
export interface Sound {
  frames: number;
  /** Writes its frames from `frame` on into `block[from..to)`. It runs on the audio thread, so it must not allocate. */
  write(block: Float32Array, from: number, to: number, frame: number): void;
}

export function recordedSound(samples: Float32Array): Sound {
  return {
    frames: samples.length,
    write(block, from, to, frame) {
      for (let at = from; at < to; at++) block[at] = samples[frame + at - from] ?? 0;
    },
  };
}
