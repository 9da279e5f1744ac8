import type { LogHead } from '@shared/log/entry';
import type { Store } from '@server/database/store';
import { hashEntry } from '@server/log/chain';
import { readHead } from '@server/log/head';
import type { StoredEntry } from '@server/log/tables';
import { findDifference, type Difference } from './records';

const BATCH_ENTRIES = 1000;

export type Verification =
  | { intact: true; head: LogHead }
  | { intact: false; seq: number; fault: 'altered' | 'missing' | 'differs-from-export' | Difference['fault'] };

/** Pages show the alerts table, so its frozen record must be the one that the entry holds. */
async function alertMatches({ db }: Store, { subjectId, details }: StoredEntry): Promise<boolean> {
  const alert = await db.selectFrom('alerts').select('release').where('id', '=', subjectId).executeTakeFirst();
  return alert !== undefined && details.startsWith(`{"release":${alert.release},`);
}

async function heardIsKept({ db }: Store, { subjectId }: StoredEntry): Promise<boolean> {
  return (await db.selectFrom('heard_alerts').select('id').where('id', '=', subjectId).execute()).length > 0;
}

/** Finds the first entry that is altered or missing. `exported` is a head kept elsewhere, which shows a cut tail. */
export async function verifyLog(store: Store, exported?: LogHead): Promise<Verification> {
  const head = await readHead(store);
  let last: LogHead = { seq: 0, hash: '' };
  for (;;) {
    const batch = await store.db
      .selectFrom('log')
      .selectAll()
      .where('seq', '>', last.seq)
      .orderBy('seq')
      .limit(BATCH_ENTRIES)
      .execute();
    if (batch.length === 0) break;
    for (const entry of batch) {
      const { seq, hash } = entry;
      if (seq !== last.seq + 1) return { intact: false, seq: last.seq + 1, fault: 'missing' };
      const altered = hash !== hashEntry(last.hash, entry) || (seq === head.seq && hash !== head.hash);
      if (altered) return { intact: false, seq, fault: 'altered' };
      if (seq === exported?.seq && hash !== exported.hash) return { intact: false, seq, fault: 'differs-from-export' };
      if (entry.kind === 'alert-released' && !(await alertMatches(store, entry))) {
        return { intact: false, seq, fault: 'alert-differs' };
      }
      if ((entry.kind === 'alert-heard' || entry.kind === 'relay-heard') && !(await heardIsKept(store, entry))) {
        return { intact: false, seq, fault: 'heard-differs' };
      }
      last = { seq, hash };
    }
  }
  if (last.seq < Math.max(head.seq, exported?.seq ?? 0)) return { intact: false, seq: last.seq + 1, fault: 'missing' };
  const difference = await findDifference(store);
  return difference ? { intact: false, ...difference } : { intact: true, head: last };
}
