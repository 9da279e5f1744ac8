import { normalized } from '@shared/text/normalize';

const KIND =
  / (county|counties|co|cnty|cty|parish|parishes|city and borough|borough|boroughs|census area|municipality|municipio)$/;

/** Lower-case words, free of accents and punctuation. */
export function plainWords(text: string): string {
  return normalized(text, 'NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}'’]/gu, '')
    .replaceAll('&', ' and ')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()
    .replace(/\bsaint(e?)\b/g, 'st$1');
}

/** What "St. Clair", "St Clair" and "SAINT CLAIR" have in common, as do "DeKalb" and "De Kalb". */
export function nameKey(text: string): string {
  return plainWords(text).replaceAll(' ', '');
}

/** The key of a name less the word for its kind: "De Kalb Co." and "County of DeKalb" are both "dekalb". */
export function bareNameKey(text: string): string {
  return nameKey(
    plainWords(text)
      .replace(KIND, '')
      .replace(/^(county|municipality|city and borough) of /, ''),
  );
}
