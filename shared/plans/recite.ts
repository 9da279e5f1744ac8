/** Every object in a value that cites a section, at any depth. */
function* citedIn(value: unknown): Iterable<{ section: unknown }> {
  if (typeof value !== 'object' || value === null) return;
  if ('section' in value) yield value;
  for (const inner of Object.values(value)) yield* citedIn(inner);
}

/** What a rule says by itself, without the rules inside it that have citations of their own. */
function ownWords(rule: object): string {
  const own = Object.entries(rule).filter(([key, value]) => key !== 'grants' && [...citedIn(value)].length === 0);
  return JSON.stringify(Object.fromEntries(own));
}

/** A copy of `part`, in which each rule that `plan` does not already have cites `section`. */
export function citeChanges<Part>(plan: object, part: Part, section: string): Part {
  const standing = new Set([...citedIn(plan)].map(ownWords));
  const copy = structuredClone(part);
  for (const rule of citedIn(copy)) if (!standing.has(ownWords(rule))) rule.section = section;
  return copy;
}
