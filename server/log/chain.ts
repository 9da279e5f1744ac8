import { createHash } from 'node:crypto';
import type { StoredEntry } from './tables';

/** Each hash covers the entry and the hash before it, so changing one entry changes every later hash. */
export function hashEntry(previousHash: string, entry: Omit<StoredEntry, 'hash'>): string {
  const { seq, at, kind, mode, agencyId, personId, person, subjectId, summary, details } = entry;
  const fields = [previousHash, seq, at, kind, mode, agencyId, personId, person, subjectId, summary, details];
  return createHash('sha256').update(JSON.stringify(fields)).digest('hex');
}
