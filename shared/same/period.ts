/** The valid time period, TTTT: in steps of 15 minutes, and of 30 beyond the first hour (47 CFR 11.31(c)). */
const LONGEST_PERIOD_MINUTES = 99 * 60 + 30;

/** Older receivers know no period beyond 0600. */
export const WIDELY_DECODED_PERIOD_MINUTES = 6 * 60;

/** The shortest valid period that covers `minutes`, or the longest there is. */
export function roundUpPeriod(minutes: number): number {
  const step = minutes <= 60 ? 15 : 30;
  return Math.min(Math.max(Math.ceil(minutes / step), 1) * step, LONGEST_PERIOD_MINUTES);
}

export function isValidPeriod(minutes: number): boolean {
  return roundUpPeriod(minutes) === minutes;
}

export const VALID_PERIODS_MINUTES: readonly number[] = Array.from(
  { length: LONGEST_PERIOD_MINUTES / 15 },
  (_, index) => (index + 1) * 15,
).filter(isValidPeriod);

/** "1 hour 30 minutes". */
export function describePeriod(minutes: number): string {
  const hours = Math.floor(minutes / 60);
  const parts = [hours > 0 && `${hours} hour${hours === 1 ? '' : 's'}`, minutes % 60 > 0 && `${minutes % 60} minutes`];
  return parts.filter(Boolean).join(' ') || '0 minutes';
}
