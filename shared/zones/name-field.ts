import { MAX_ZONE_NAME_CHARACTERS } from '@shared/geography/shape';
import { normalized } from '@shared/text/normalize';
import type { Feature } from './layer';

const MOST_FIELDS = 100;

/** Likeliest first. */
const LIKELY = [/^(zone.?)?name$/i, /zone|sector|erpa|paz|evac/i, /name|label|title/i, /^(?!.*(shape|area|len|id$))/i];

export function nameIn({ fields }: Feature, field: string | undefined): string | undefined {
  const value = field === undefined ? undefined : fields[field];
  if (typeof value !== 'string' && !Number.isFinite(value)) return undefined;
  const name = normalized(String(value), 'NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return name !== '' && name.length <= MAX_ZONE_NAME_CHARACTERS ? name : undefined;
}

/** The fields that could name these features, best first. One that gives them all the same name comes last. */
export function nameFields(features: readonly Feature[]): string[] {
  const fields = [...new Set(features.flatMap((feature) => Object.keys(feature.fields)))].slice(0, MOST_FIELDS);
  const ranked = fields.flatMap((field) => {
    const names = features.flatMap((feature) => nameIn(feature, field) ?? []);
    const kinds = new Set(names).size;
    const likely = [...LIKELY, /^/].findIndex((pattern) => pattern.test(field));
    // The parts of one zone share a name, so a field that is plainly the name need not tell them apart.
    const isPoor = names.length * 2 < features.length || (kinds === 1 && features.length > 1 && likely > 0);
    return kinds > 0 ? { field, rank: likely + (isPoor ? LIKELY.length + 1 : 0), kinds } : [];
  });
  return ranked.sort((a, b) => a.rank - b.rank || b.kinds - a.kinds).map(({ field }) => field);
}
