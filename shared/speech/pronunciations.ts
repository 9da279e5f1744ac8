import { z } from 'zod';
import { normalized } from '@shared/text/normalize';
import { listAll } from '@shared/text/words';

const MAX_PRONUNCIATIONS = 500;

function words(what: string, maxCharacters: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxCharacters, `Keep ${what} to ${maxCharacters} characters.`)
    .regex(/[\p{L}\d]/u, `Type ${what}.`);
}

export const pronunciationSchema = z.strictObject({
  written: words('the name as it is written', 60),
  spoken: words('the name as it sounds', 120),
});

export const pronunciationsSchema = z
  .array(pronunciationSchema)
  .max(MAX_PRONUNCIATIONS, `An agency can keep ${MAX_PRONUNCIATIONS} pronunciations. Remove one first.`);

export type Pronunciation = z.infer<typeof pronunciationSchema>;

/** Two entries with the same key are for the same name. */
export function pronunciationKey(written: string): string {
  return normalized(written, 'NFKC').toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ');
}

/** “Cairo” as “kay-roe”, for whoever must know that the voice differs from the text. */
export function describePronunciations(entries: readonly Pronunciation[]): string {
  return listAll(entries.map(({ written, spoken }) => `“${written}” as “${spoken}”`));
}

/**
 * Replaces whole words in any case, the longest name first, in one pass so that no entry rewrites another's sound.
 * Of two entries for one name, the later counts.
 */
export function pronounce(text: string, own: readonly Pronunciation[]): string {
  if (own.length === 0) return text;
  const sounds = new Map(own.map(({ written, spoken }) => [pronunciationKey(written), spoken]));
  const names = [...sounds.keys()]
    .sort((first, second) => second.length - first.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const pattern = new RegExp(
    String.raw`(?<![\p{L}\d]|\d[/.:-](?=\d))(?:${names.join('|')})(?![\p{L}\d]|(?<=\d)[/.:-]\d)`,
    'giu',
  );
  // People write the stressed syllable in capitals, as in CHAN-see. It is not to be spelled.
  const asSound = (spoken: string): string => spoken.replace(/\p{Lu}{2,}/gu, (syllable) => syllable.toLowerCase());
  return text.replace(pattern, (name) => asSound(sounds.get(pronunciationKey(name)) ?? name));
}
