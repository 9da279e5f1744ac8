/** The delay that Chromium's stand-in reports, in buffers: two of its own, and the context's one. */
const STAND_IN_BUFFERS = 3;

/** The browser rounds the delay to this. */
const RESOLUTION_SECONDS = 0.001;

/** A real device can start at that very delay, but it soon wanders. */
const READINGS_NEEDED = 6;

/**
 * Given a device that is listed but cannot be opened, Chromium plays to a silent stand-in and reports no fault. The one
 * sign is that the stand-in's delay is a fixed number of buffers. It is no proof, so it never stops a sound.
 */
export class StandInDetector {
  #alike = 0;
  #differed = false;

  read({ baseLatency, outputLatency }: Pick<AudioContext, 'baseLatency' | 'outputLatency'>): void {
    // There is no delay to report until the first buffer has been taken.
    if (outputLatency === 0) return;
    if (Math.abs(outputLatency - STAND_IN_BUFFERS * baseLatency) < RESOLUTION_SECONDS) this.#alike++;
    else this.#differed = true;
  }

  /** Undefined until it can tell. */
  get verdict(): 'device' | 'stand-in' | undefined {
    if (this.#differed) return 'device';
    return this.#alike >= READINGS_NEEDED ? 'stand-in' : undefined;
  }
}
