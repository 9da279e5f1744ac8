import { setImmediate } from 'node:timers/promises';
import { sql, type RawBuilder } from 'kysely';
import { z } from 'zod';
import { releaseSchema } from '@shared/alert/alert';
import { approvalSchema } from '@shared/approvals/approval';
import type { LogKind } from '@shared/log/entry';
import { storedRequestSchema } from '@shared/requests/request';
import type { Store } from '@server/database/store';
import { sha256 } from '@server/sha256';

const BATCH_ROWS = 200;

/** Pages and queries read these tables and not the log, so each row must say what its entries say. */
export interface Difference {
  /** The row's last entry, or 0 if it has none. */
  seq: number;
  fault: 'alert-differs' | 'voice-differs' | 'request-differs' | 'approval-differs' | 'heard-differs';
}

/** A row with its last entry. One statement reads both, so that a running server cannot come between. */
type Row = Record<string, unknown> & { id: string; seq: number | null };

interface Audit {
  table: string;
  fault: Difference['fault'];
  kinds: LogKind[];
  /** Further columns to select. */
  more?: RawBuilder<unknown>;
  /** What the row's columns must hold. It may throw on a row that cannot be read. */
  expected: (row: Row) => Record<string, unknown>;
}

function json<Schema extends z.ZodType>(schema: Schema, text: unknown): z.output<Schema> {
  return schema.parse(JSON.parse(String(text)));
}

/** `state` is compared as it was written, so its keys must keep their order. */
const outcomeSchema = z.object({ state: z.record(z.string(), z.unknown()), deliveries: z.unknown().optional() });

const ALERTS: Audit = {
  table: 'alerts',
  fault: 'alert-differs',
  kinds: ['alert-released', 'alert-outcome'],
  more: sql`, (select "earlierId" from follow_ups where "alertId" = kept.id) as follows`,
  expected(row) {
    const { id, agency, voice, draft, issuedAt, expiresAt } = json(releaseSchema, row.release);
    const { state, deliveries } = json(outcomeSchema, row.details);
    const isStaged = state.status === 'staged';
    const isAwaited = state.status === 'released' || state.status === 'on-air';
    // Version 0.1.0 kept no deliveries, and an alert that is staged for a drill has none.
    const unlogged = isStaged && row.deliveries !== null ? '[]' : null;
    return {
      ...{ id, issuedAt, agencyId: agency.id, voiceId: voice?.id, mode: draft.mode, plan: draft.plan },
      entryMode: draft.mode,
      event: draft.mode === 'practice' ? 'DMO' : draft.event,
      // A staged alert ends with its drill.
      expiresAt: isStaged ? row.expiresAt : expiresAt,
      follows: draft.follows?.alertId,
      status: state.status,
      state: JSON.stringify(state),
      deliveries: deliveries === undefined ? unlogged : JSON.stringify(deliveries),
      dueAt: isAwaited ? (row.dueAt ?? 'a time') : null,
    };
  },
};

const REQUESTS: Audit = {
  table: 'requests',
  fault: 'request-differs',
  kinds: ['request-made', 'request-changed'],
  expected(row) {
    const { id, draft, from, to, madeAt, status } = json(storedRequestSchema, row.request);
    const parties = { fromAgencyId: from.agencyId, toAgencyId: to.agencyId };
    return { id, mode: draft.mode, entryMode: draft.mode, draftId: draft.id, madeAt, status, ...parties };
  },
};

const APPROVALS: Audit = {
  table: 'approvals',
  fault: 'approval-differs',
  kinds: ['approval-asked', 'approval-changed'],
  expected(row) {
    const { id, status, expiresAt } = json(approvalSchema, row.approval);
    const logged = status === 'asked' ? { kind: 'approval-asked' } : { details: JSON.stringify({ status }) };
    return { id, expiresAt, agencyId: row.entryAgencyId, ...logged };
  },
};

/** The entry holds every column that a later report cannot change. */
const HEARD: Audit = {
  table: 'heard_alerts',
  fault: 'heard-differs',
  kinds: ['alert-heard', 'relay-heard'],
  expected: (row) => ({ ...json(z.record(z.string(), z.unknown()), row.details), agencyId: row.entryAgencyId }),
};

function agrees({ expected }: Audit, row: Row): boolean {
  try {
    return Object.entries(expected(row)).every(([column, value]) => row[column] === (value ?? null));
  } catch {
    return false;
  }
}

async function* rowsOf({ db }: Store, { table, kinds, more = sql`` }: Audit): AsyncIterable<Row> {
  let last: Row | undefined;
  do {
    const { rows } = await sql<Row>`
      select kept.*, log.seq, log.kind, log.details, log.mode as "entryMode", log."agencyId" as "entryAgencyId" ${more}
      from ${sql.table(table)} as kept left join log on log.seq = (
        select max(seq) from log as entry where entry."subjectId" = kept.id and entry.kind in (${sql.join(kinds)}))
      where ${last ? sql`kept.id > ${last.id}` : sql`true`} order by kept.id limit ${BATCH_ROWS}`.execute(db);
    yield* rows;
    last = rows.at(-1);
    await setImmediate();
  } while (last);
}

async function voiceIsWhole({ db }: Store, id: string): Promise<boolean> {
  const file = await db.selectFrom('voice_files').select('wav').where('id', '=', id).executeTakeFirst();
  return file !== undefined && sha256(file.wav) === id;
}

/** The difference with the earliest entry, if there is any. */
export async function findDifference(store: Store): Promise<Difference | undefined> {
  let first: Difference | undefined;
  const note = ({ seq }: Row, fault: Difference['fault']): void => {
    if (!first || (seq ?? 0) < first.seq) first = { seq: seq ?? 0, fault };
  };
  const wholeVoices = new Set<string>();
  for (const audit of [ALERTS, REQUESTS, APPROVALS, HEARD]) {
    for await (const row of rowsOf(store, audit)) {
      if (!agrees(audit, row)) note(row, audit.fault);
      else if (typeof row.voiceId !== 'string' || wholeVoices.has(row.voiceId)) continue;
      else if (await voiceIsWhole(store, row.voiceId)) wholeVoices.add(row.voiceId);
      else note(row, 'voice-differs');
    }
  }
  return first;
}
