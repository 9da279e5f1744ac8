import fc from 'fast-check';

/** Where lengths, counts and floats go wrong. */
const EDGES = [0, 1, 2, 0x7f, 0x80, 0xff, 0x7fff, 0xfffe, 0xffff, 0x7ff00000, 0x7fffffff, 0x80000000, 0xffffffff];

const wordBytes = fc.tuple(fc.constantFrom(...EDGES), fc.boolean()).map(([value, littleEndian]) => {
  const bytes = new Uint8Array(4);
  new DataView(bytes.buffer).setUint32(0, value, littleEndian);
  return bytes;
});

/** Half of them fall in the first 160 bytes, where a format keeps its lengths. */
const offset = fc.oneof(fc.nat(160), fc.nat());

export function damagedBytes(whole: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Uint8Array> {
  const edit = fc.record({
    at: offset,
    put: fc.oneof(wordBytes, fc.uint8Array({ maxLength: 2 })),
    // Mostly as many bytes go as come, so that what follows stays in its place.
    cut: fc.option(fc.oneof(fc.nat(16), fc.nat()), { freq: 2 }).chain((cut) => fc.constantFrom(null, null, cut)),
  });
  return fc.tuple(whole, fc.array(edit, { maxLength: 4 })).map(([original, edits]) =>
    edits.reduce((bytes, { at, put, cut }) => {
      const start = at % (bytes.length + 1);
      return Uint8Array.from(
        Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + (cut ?? put.length))]),
      );
    }, original),
  );
}

/** What breaks a lookup in a plain object, a number, a replacement pattern or a change of case. */
const AWKWARD = [
  ...'constructor __proto__ toString valueOf null NaN Infinity -0 1e999 1e-320 99999999999999999999999 0000'.split(' '),
  ...['$&', '$1', '\\', '\0', '\ud800', '\u0301', '\u202e', '\u00a0', '\ufeff', 'İ', 'ſ', 'ß', '½', '٣', '\r\n', '\t'],
];

/** One of a format's own `tokens`, or something that it does not expect. */
export function token(tokens: readonly string[]): fc.Arbitrary<string> {
  return fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...tokens) },
    { weight: 3, arbitrary: fc.oneof(fc.nat(12), fc.nat(2500), fc.nat()).map(String) },
    { weight: 1, arbitrary: fc.constantFrom(...AWKWARD) },
    { weight: 1, arbitrary: fc.string({ unit: 'grapheme-ascii', maxLength: 3 }) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
  );
}

/** Now and then a piece is repeated up to `limit` characters, which shows any cost that outgrows the length. */
export function damagedText(
  whole: fc.Arbitrary<string>,
  tokens: readonly string[],
  limit: number,
): fc.Arbitrary<string> {
  const edit = fc.record({
    at: fc.nat(),
    put: fc.array(token(tokens), { maxLength: 2 }).map((pieces) => pieces.join('')),
    cut: fc.oneof(fc.constant(0), fc.nat(12)),
    times: fc.oneof({ weight: 40, arbitrary: fc.constant(1) }, { weight: 1, arbitrary: fc.nat(limit) }),
  });
  return fc.tuple(whole, fc.array(edit, { maxLength: 3 })).map(([original, edits]) =>
    edits.reduce((text, { at, put, cut, times }) => {
      const start = at % (text.length + 1);
      const added = put.repeat(times).slice(0, Math.max(0, limit - text.length));
      return text.slice(0, start) + added + text.slice(start + cut);
    }, original),
  );
}

export function prose(tokens: readonly string[], gaps: readonly string[]): fc.Arbitrary<string> {
  return fc
    .array(fc.tuple(token(tokens), fc.constantFrom(...gaps)), { maxLength: 12 })
    .map((pieces) => pieces.flat().join(''));
}
