import type { FastifyRateLimitStore } from '@fastify/rate-limit';

type Counted = (error: null, count: { current: number; ttl: number }) => void;

const MINUTE_MS = 60_000;

/**
 * Counts each caller's calls to one route in a minute. The library's own store goes by the time of day, so with the
 * clock set back an hour it would count for an hour, and then refuse an ordinary desk.
 */
export class CallCounter implements FastifyRateLimitStore {
  /** In the order that they end. */
  private readonly minutes = new Map<string, { current: number; endsAtMs: number }>();

  incr(key: string, done: Counted): void {
    const nowMs = performance.now();
    for (const [caller, { endsAtMs }] of this.minutes) {
      if (endsAtMs > nowMs) break;
      this.minutes.delete(caller);
    }
    const minute = this.minutes.get(key) ?? { current: 0, endsAtMs: nowMs + MINUTE_MS };
    this.minutes.set(key, minute);
    done(null, { current: ++minute.current, ttl: Math.ceil(minute.endsAtMs - nowMs) });
  }

  child(): CallCounter {
    return new CallCounter();
  }
}
