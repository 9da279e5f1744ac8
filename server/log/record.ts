import type { Mode } from '@shared/alert/draft';
import type { LogKind } from '@shared/log/entry';
import type { Store } from '@server/database/store';
import { hashEntry } from './chain';

export interface Actor {
  person: { id: string; name: string };
  agency: { id: string };
}

/** Whatever acts without a person: a timer, or the command line. */
export function systemActor(name: string, agencyId = ''): Actor {
  return { person: { id: '', name }, agency: { id: agencyId } };
}

export interface NewEntry {
  kind: LogKind;
  /** What happened, in words. Search looks here. */
  summary: string;
  mode?: Mode;
  subjectId?: string;
  details?: Record<string, unknown>;
  /** Whose log this goes in, where that is not the actor's own agency. */
  agencyId?: string;
}

export interface Transaction extends Store {
  log: (entry: NewEntry) => Promise<void>;
}

/** A database stores neither a NUL nor half a surrogate pair as given, and the hash must be of what is stored. */
function storable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, '\uFFFD');
}

/**
 * Makes a change and its log entries together, or neither. It begins by locking the log's head, so changes happen one
 * at a time across every server on the database: what `change` reads stays true until it returns.
 */
export async function record<Value>(
  store: Store,
  actor: Actor,
  change: (tx: Transaction) => Promise<Value>,
): Promise<Value> {
  const value = await store.db.transaction().execute(async (db) => {
    let head = await db
      .updateTable('log_head')
      .set((row) => ({ seq: row.ref('seq') }))
      .returningAll()
      .executeTakeFirstOrThrow();

    async function log(given: NewEntry): Promise<void> {
      const entry = {
        seq: head.seq + 1,
        at: store.now().toISOString(),
        kind: given.kind,
        mode: given.mode ?? 'live',
        agencyId: given.agencyId ?? actor.agency.id,
        personId: actor.person.id,
        person: storable(actor.person.name),
        subjectId: given.subjectId ?? '',
        summary: storable(given.summary),
        details: JSON.stringify(given.details ?? {}),
      };
      head = { seq: entry.seq, hash: hashEntry(head.hash, entry) };
      await db
        .insertInto('log')
        .values({ ...entry, hash: head.hash })
        .execute();
      await db.updateTable('log_head').set(head).execute();
    }

    return change({ ...store, db, log });
  });
  store.onLogged();
  return value;
}

/** Logs something that changes nothing else, such as a refusal. */
export function recordEntry(store: Store, actor: Actor, entry: NewEntry): Promise<void> {
  return record(store, actor, (tx) => tx.log(entry));
}
