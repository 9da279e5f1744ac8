import fc from 'fast-check';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { exportLog, listLog } from '@shared/api/log';
import { hashEntry } from '@server/log/chain';
import { readHead } from '@server/log/head';
import { record, recordEntry } from '@server/log/record';
import { AGENCIES } from '@server/testing/client';
import { runCommand } from '@server/testing/process';
import { startStudio } from '@server/testing/studio';
import { verifyLog } from './verify';

async function withEntries(...summaries) {
  const studio = await startStudio();
  const athens = await studio.join(AGENCIES.athens);
  const note = (summary) => recordEntry(studio.context, athens, { kind: 'setting-changed', summary });
  for (const summary of summaries) {
    studio.clock.advance(86_400);
    await note(summary);
  }
  const find = async (query) => {
    const { rows } = await athens.call(listLog, { query: { mode: 'live', kind: 'setting-changed', ...query } });
    return rows.map(({ summary }) => summary);
  };
  return { ...studio, athens, note, find, db: studio.context.db };
}

async function dropGuards({ db, dialect }) {
  const triggers = dialect === 'sqlite' ? ['log_no_update', 'log_no_delete'] : ['log_append_only on log'];
  for (const trigger of triggers) await sql.raw(`drop trigger ${trigger}`).execute(db);
}

describe('the chain', () => {
  test('the database refuses to change or delete an entry', async () => {
    const { db } = await withEntries();
    await expect(db.updateTable('log').set({ summary: '' }).execute()).rejects.toThrow('append-only');
    await expect(db.deleteFrom('log').execute()).rejects.toThrow('append-only');
  });

  test('a change that fails leaves no entry', async () => {
    const { context, athens, find } = await withEntries();
    const failing = record(context, athens, async (tx) => {
      await tx.log({ kind: 'setting-changed', summary: 'Half done' });
      throw new Error('Stopped');
    });
    await expect(failing).rejects.toThrow('Stopped');
    expect(await find()).toEqual([]);
  });

  test('stays whole whatever text is logged, and however many write at once', async () => {
    const { context, note } = await withEntries('nul \0 and half a pair \ud83d');
    await Promise.all(fc.sample(fc.string({ unit: 'binary' }), 40).map(note));
    expect(await verifyLog(context)).toEqual({ intact: true, head: await readHead(context) });
  });

  test('verify-log names the first altered or missing entry', async () => {
    const studio = await withEntries('a', 'b', 'c');
    const { db, context } = studio;
    expect(await runCommand(['verify-log'], studio)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('intact'),
    });
    await dropGuards(context);

    await db.deleteFrom('log').where('seq', '=', 4).execute();
    expect(await runCommand(['verify-log'], studio)).toMatchObject({ code: 1, stdout: 'Entry 4 is missing.\n' });
    await db.updateTable('log').set({ person: 'Someone else' }).where('seq', '=', 3).execute();
    expect(await runCommand(['verify-log'], studio)).toMatchObject({ code: 1, stdout: 'Entry 3 has been altered.\n' });
  });

  test('a cut or rewritten tail shows only against an export', async () => {
    const { db, context, note } = await withEntries('a', 'b');
    const exported = await readHead(context);
    await dropGuards(context);
    const last = await db.deleteFrom('log').where('seq', '=', exported.seq).returningAll().executeTakeFirst();
    expect(await verifyLog(context)).toMatchObject({ fault: 'missing', seq: last.seq });

    const head = await db
      .selectFrom('log')
      .select(['seq', 'hash'])
      .where('seq', '=', last.seq - 1)
      .executeTakeFirst();
    expect(hashEntry(head.hash, last)).toBe(exported.hash);
    await db.updateTable('log_head').set(head).execute();
    expect((await verifyLog(context)).intact).toBe(true);
    expect(await verifyLog(context, exported)).toMatchObject({ fault: 'missing', seq: last.seq });
    await note('something else');
    expect(await verifyLog(context, exported)).toMatchObject({ fault: 'differs-from-export' });
  });

  test("an alert's stored outcome or record that no longer matches its entry is named", async () => {
    const { db, context, athens } = await withEntries();
    await athens.release(athens.draft());
    const { seq } = await readHead(context);
    const { release, state } = await db.selectFrom('alerts').selectAll().executeTakeFirst();
    await db.updateTable('alerts').set({ state: '{"status":"aborted"}' }).execute();
    expect(await verifyLog(context)).toEqual({ intact: false, seq, fault: 'alert-differs' });
    await db.updateTable('alerts').set({ state }).execute();
    expect((await verifyLog(context)).intact).toBe(true);
    await db
      .updateTable('alerts')
      .set({ release: release.replace('rail yard', 'school') })
      .execute();
    expect(await verifyLog(context)).toEqual({ intact: false, seq, fault: 'alert-differs' });
  });
});

describe('search', () => {
  const ENTRIES = ['Spill on US-33 near Nelsonville', 'Spill at the river', 'Header ZCZC-CIV-CEM-039009+0100'];

  test('finds the beginnings of words in any case, within dates, a page at a time', async () => {
    const { find, athens } = await withEntries(...ENTRIES);
    expect(await find({ search: 'SPILL nelson' })).toEqual([ENTRIES[0]]);
    expect(await find({ search: 'us-33' })).toEqual([ENTRIES[0]]);
    expect(await find({ search: '039009' })).toEqual([ENTRIES[2]]);
    expect(await find({ from: '2027-01-14T00:00:00-05:00', until: '2027-01-15T00:00:00Z' })).toEqual([ENTRIES[1]]);

    const page = await athens.call(listLog, { query: { mode: 'live', limit: 2 } });
    expect(page.more).toBe(true);
    expect(await find({ before: page.rows[1].seq })).toEqual([ENTRIES[0]]);
  });

  test('a whole word also finds the longer words that it begins, as soon as one is logged', async () => {
    const { find, note } = await withEntries('Flood', 'Pe');
    expect(await find({ search: 'FLOOD' })).toEqual(['Flood']);
    for (const summary of ['Flooding', 'Peña', 'Floodø']) await note(summary);
    expect(await find({ search: 'FLOOD' })).toEqual(['Floodø', 'Flooding', 'Flood']);
    expect(await find({ search: 'Peñ' })).toEqual(['Peña']);
  });

  test('fills each page from the entries that pass both the words and the filters', async () => {
    const { find, athens, context } = await withEntries('Spill 1', 'Fire', 'Spill 2', 'Spill 3');
    for (const summary of ['Spill 4', 'Spill 5'])
      await recordEntry(context, athens, { kind: 'alert-refused', summary });
    const query = { mode: 'live', kind: 'setting-changed', search: 'spill', limit: 2 };
    const { rows, more } = await athens.call(listLog, { query });
    expect([rows.map(({ summary }) => summary), more]).toEqual([['Spill 3', 'Spill 2'], true]);
    expect(await find({ ...query, before: rows[1].seq })).toEqual(['Spill 1']);
    expect(await find({ ...query, until: '2001-01-01T00:00:00Z' })).toEqual([]);
  });

  test('finds a rare word behind many newer entries', async () => {
    const { find } = await withEntries('Spill 1', 'Spill 2', 'Spill 3', ...Array(70).fill('Fire'), 'Spill 4');
    expect(await find({ search: 'spill', limit: 2 })).toEqual(['Spill 4', 'Spill 3']);
  });

  test('takes whatever is typed as text', async () => {
    const { find } = await withEntries(...ENTRIES);
    const typed = fc.sample(fc.string({ unit: 'grapheme', maxLength: 12 }), 60);
    for (const search of ['" OR 1=1 --', 'a & !b:*', 'NEAR(', '%_', ...typed]) {
      expect(ENTRIES).toEqual(expect.arrayContaining(await find({ search })));
    }
  });

  test('shows an agency only its own entries, and a trainee only practice', async () => {
    const { join } = await withEntries(...ENTRIES);
    const gallia = await join(AGENCIES.gallia);
    expect((await gallia.call(listLog, { query: { mode: 'live', search: 'spill' } })).rows).toEqual([]);
    const trainee = await join(AGENCIES.athens, { roles: ['trainee'], mode: 'practice' });
    for (const operation of [listLog, exportLog]) {
      expect((await trainee.send(operation, { query: { mode: 'live' } })).status).toBe(403);
      expect((await trainee.send(operation, { query: { mode: 'practice' } })).status).toBe(200);
    }
  });
});

test('the CSV keeps formulas as text, and carries the newest hash', async () => {
  const { athens, context } = await withEntries('=1+1', '@SUM(A1)', '-2', 'Said "go", then\nleft');
  const { body } = await athens.send(exportLog, { query: { mode: 'live' } });
  for (const cell of [`"'=1+1"`, `"'@SUM(A1)"`, `"'-2"`, '"Said ""go"", then\nleft"']) expect(body).toContain(cell);
  const { seq, hash } = await readHead(context);
  expect(body.split('\r\n').filter((line) => line.endsWith(`"${seq}:${hash}"`))).toHaveLength(seq);
});
