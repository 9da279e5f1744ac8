const ALL_OF = new Intl.ListFormat('en-US', { type: 'conjunction' });
const ONE_OF = new Intl.ListFormat('en-US', { type: 'disjunction' });

/** "Athens, Gallia, and Meigs". */
export function listAll(items: readonly string[]): string {
  return ALL_OF.format(items);
}

/** "GEMA or GBI". */
export function listAny(items: readonly string[]): string {
  return ONE_OF.format(items);
}

/** "1 county", "2 counties". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** "1:05". */
export function minutesAndSeconds(seconds: number): string {
  const whole = Math.max(0, Math.round(seconds));
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}
