/** Two half-width kana marks count as letters, and decompose to accents. */
const THIRTY_MARKS_AND_MORE = /(?:\p{M}|[\uff9e\uff9f]){30}(?=\p{M}|[\uff9e\uff9f])/gu;
const GRAPHEME_JOINER = '\u034f';

/**
 * Normalizing sorts each run of accents, at the square of its length. No language puts thirty on one letter, so a
 * longer run is first broken up by an invisible mark, as in Unicode's stream-safe format.
 */
export function normalized(text: string, form: 'NFC' | 'NFKC' | 'NFKD'): string {
  // eslint-disable-next-line no-restricted-properties
  return text.replace(THIRTY_MARKS_AND_MORE, `$&${GRAPHEME_JOINER}`).normalize(form);
}
