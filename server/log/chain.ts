import { sha256 } from '@server/sha256';
import type { StoredEntry } from './tables';

/** Each hash covers the entry and the hash before it, so changing one entry changes every later hash. */
export function hashEntry(previousHash: string, entry: Omit<StoredEntry, 'hash'>): string {
  const { seq, at, kind, mode, agencyId, personId, person, subjectId, summary, details } = entry;
  const fields = [previousHash, seq, at, kind, mode, agencyId, personId, person, subjectId, summary, details];
  return sha256(JSON.stringify(fields));
}
