import type { Dictionary } from '@shared/speech/guesses';

/** Flite's lexicon is made from CMU's dictionary, and cannot be asked what it holds. This is large, so it loads late. */
export async function loadDictionary(): Promise<Dictionary> {
  const { dictionary } = await import('cmu-pronouncing-dictionary');
  return (word) => Object.hasOwn(dictionary, word);
}
