/**
 * What `text.matchAll(pattern)` gives. That runs a copy of the pattern, whose compiled code V8 drops when it collects
 * garbage, and compiling the word checks again would hold a release up for tens of milliseconds.
 */
export function* matchesIn(text: string, pattern: RegExp): Generator<RegExpExecArray> {
  if (!pattern.global) throw new TypeError(`${String(pattern)} needs the g flag.`);
  for (let from = 0; ;) {
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (!match) return;
    from = pattern.lastIndex;
    if (match[0] === '') from += pattern.unicode && (text.codePointAt(from) ?? 0) > 0xffff ? 2 : 1;
    pattern.lastIndex = 0;
    yield match;
  }
}
