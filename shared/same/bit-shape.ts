/**
 * The waveform of one bit, band-passed.
 *
 * Mark and space are whole cycles, so every bit starts at phase zero and a burst is the sum of two fixed shapes, shifted
 * in time. Filtering is linear: the sum of the filtered shapes is the filtered burst. So the filter is applied once,
 * here, and the modulator only adds up table look-ups, at any sample rate, with no state that could drift.
 */

/** 47 CFR 11.31: 520.83 bits a second, with mark at 2083.3 Hz and space at 1562.5 Hz. */
export const BIT_SECONDS = 6 / 3125;
export const MARK_CYCLES = 4;
export const SPACE_CYCLES = 3;
export const MARK_HZ = MARK_CYCLES / BIT_SECONDS;
export const SPACE_HZ = SPACE_CYCLES / BIT_SECONDS;

/** The filter spreads a bit over this many bits before it and after it. */
export const SKIRT_BITS = 2;
export const SHAPE_BITS = 2 * SKIRT_BITS + 1;

/** Fine enough that linear interpolation errs less than 16-bit rounding does. */
export const POINTS_PER_BIT = 1024;
export const SHAPE_POINTS = SHAPE_BITS * POINTS_PER_BIT + 1;

/** The edges are about 800 Hz wide, which puts the stop bands outside the 200 to 4000 Hz of 47 CFR 11.32. */
const LOW_CUT_HZ = 600;
const HIGH_CUT_HZ = 3600;

/** The convolution takes every sixteenth point of the bit: 33 kHz, far above the pass band. */
const STRIDE_POINTS = 16;

/** The filter overshoots by up to 9.5% at a change of tone. */
const HEADROOM = 0.91;

/** A sinc band-pass under a Blackman window. It is symmetric, so it delays mark and space alike. */
function impulseResponse(): Float64Array {
  const half = SKIRT_BITS * POINTS_PER_BIT;
  return Float64Array.from({ length: 2 * half + 1 }, (_, point) => {
    const seconds = ((point - half) / POINTS_PER_BIT) * BIT_SECONDS;
    const lowPass = (hz: number): number =>
      point === half ? 2 * hz : Math.sin(2 * Math.PI * hz * seconds) / (Math.PI * seconds);
    const angle = (Math.PI * (point - half)) / half;
    return (lowPass(HIGH_CUT_HZ) - lowPass(LOW_CUT_HZ)) * (0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle));
  });
}

/** The shape of a 0 (space) and then of a 1 (mark), each `SHAPE_POINTS` long. */
export function bitShapes(): Float64Array {
  const response = impulseResponse();
  const strideSeconds = (STRIDE_POINTS / POINTS_PER_BIT) * BIT_SECONDS;
  const shapes = new Float64Array(2 * SHAPE_POINTS);
  [SPACE_CYCLES, MARK_CYCLES].forEach((cycles, bit) => {
    for (let point = STRIDE_POINTS / 2; point < POINTS_PER_BIT; point += STRIDE_POINTS) {
      const weight = HEADROOM * strideSeconds * Math.sin((2 * Math.PI * cycles * point) / POINTS_PER_BIT);
      const start = bit * SHAPE_POINTS + point;
      for (let lag = 0; lag < response.length; lag++) {
        shapes[start + lag] = (shapes[start + lag] ?? 0) + weight * (response[lag] ?? 0);
      }
    }
  });
  return shapes;
}
