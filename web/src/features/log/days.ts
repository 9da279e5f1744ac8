/** Midnight on this workstation, `days` after a date written YYYY-MM-DD. Nothing for a date half typed. */
export function midnight(date: string, days = 0): Date | undefined {
  const time = new Date(`${date}T00:00`);
  time.setDate(time.getDate() + days);
  return Number.isNaN(time.getTime()) || time.getFullYear() > 9999 ? undefined : time;
}

/** As a date field writes it. */
export function dateOf(time: Date): string {
  return time.toLocaleDateString('en-CA');
}
