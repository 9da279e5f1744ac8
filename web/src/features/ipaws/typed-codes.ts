const KINDS = {
  events: { shape: /^[A-Z]{3}$/, name: 'an event code, such as CEM' },
  locations: { shape: /^\d{6}$/, name: 'a location code, such as 039009' },
};

export type CodeKind = keyof typeof KINDS;

export function codesAsText(codes: 'all' | readonly string[]): string {
  return codes === 'all' ? codes : codes.join(' ');
}

/** A county's five digits mean all of it. */
export function readCodes(text: string): 'all' | string[] {
  const words = text.toUpperCase().match(/[^\s,;]+/g) ?? [];
  return words.join() === 'ALL' ? 'all' : [...new Set(words.map((word) => word.replace(/^\d{5}$/, '0$&')))];
}

/** What is wrong with one of a channel's two fields. */
export function whyNotCodes(kind: CodeKind, typed: Record<CodeKind, string>): string | undefined {
  const codes = readCodes(typed[kind]);
  if (codes === 'all') return undefined;
  const { shape, name } = KINDS[kind];
  const wrong = codes.find((code) => code === 'ALL' || !shape.test(code));
  if (wrong !== undefined) return `“${wrong}” is not ${name}.`;
  const other = readCodes(typed[kind === 'events' ? 'locations' : 'events']);
  return codes.length === 0 && other.length > 0 ? 'Fill this in too, or leave both empty.' : undefined;
}
