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

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "45 s", "3 min 5 s", "2 h 5 min": for where "3:05" could be read as a time of day. */
export function describeSeconds(seconds: number): string {
  const whole = Math.max(0, Math.round(seconds));
  const [h, min, s] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  const parts = Object.entries(h > 0 ? { h, min } : { min, s }).filter(([, count]) => count > 0);
  return parts.map(([unit, count]) => `${count} ${unit}`).join(' ') || '0 s';
}

/** "1:05". */
export function minutesAndSeconds(seconds: number): string {
  const whole = Math.max(0, Math.round(seconds));
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

/** Lower-case words alone, for telling whether two texts say the same. */
export function bareWords(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(' ');
}
