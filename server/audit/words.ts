import { sql, type Expression, type SqlBool } from 'kysely';
import type { Store } from '@server/database/store';

const MAX_SEARCH_WORDS = 12;
/** In pages. Words that fill a page from this many are common enough to be found sooner without the index. */
const NEWEST_PAGES = 20;

interface WordSearch {
  words: string[];
  /** Which entries may be given, by all but their words. */
  among: Expression<SqlBool>;
  limit: number;
}

/** Only letters and digits reach the full-text query, so nothing that is typed can be read as its syntax. */
export function searchWords(search = ''): string[] {
  return search.match(/[\p{L}\p{N}]+/gu)?.slice(0, MAX_SEARCH_WORDS) ?? [];
}

/** True too where it cannot be told, since only SQLite knows how it folds letters beyond ASCII. */
async function beginsLongerWord({ db }: Store, word: string): Promise<boolean> {
  if (!/^[a-z\d]+$/i.test(word)) return true;
  const start = word.toLowerCase();
  const { rows } = await sql`
    select 1 from log_words where term >= ${`${start}\x01`} and term <= ${`${start}\u{10FFFF}`} limit 1`.execute(db);
  return rows.length > 0;
}

/**
 * SQLite gathers every entry for a prefix before it gives the first, but reads a whole word's entries only as they are
 * wanted. So a word is searched as a prefix only where that can find more.
 */
async function sqliteQuery(store: Store, words: string[]): Promise<string> {
  await sql`create virtual table if not exists temp.log_words using fts5vocab(main, log_search, instance)`.execute(
    store.db,
  );
  const terms: string[] = [];
  for (const word of words) terms.push(`"${word}"${(await beginsLongerWord(store, word)) ? '*' : ''}`);
  return terms.join(' ');
}

/** Walks both indexes side by side from the newest candidate, and stops as soon as the page is full. */
async function findInSqlite(store: Store, { words, among, limit }: WordSearch): Promise<{ seq: number }[]> {
  const query = await sqliteQuery(store, words);
  const { rows } = await sql<{ seq: number }>`
    select seq from log where ${among}
    intersect
    select rowid from log_search where log_search match ${query} and rowid <= (select max(seq) from log where ${among})
    order by 1 desc limit ${limit}`.execute(store.db);
  return rows;
}

/** PostgreSQL cannot tell how common a prefix is, and a wrong guess reads the whole log. The newest entries tell. */
async function findInPostgres({ db }: Store, { words, among, limit }: WordSearch): Promise<{ seq: number }[]> {
  const hasWords = sql`words @@ to_tsquery('simple', ${words.map((word) => `${word}:*`).join(' & ')})`;
  const sampled = NEWEST_PAGES * limit;
  const { rows: newest } = await sql<{ seq: number; found: boolean }>`
    select seq, ${hasWords} as found from log where ${among} order by seq desc limit ${sampled}`.execute(db);
  const page = newest.filter(({ found }) => found).slice(0, limit);
  if (page.length === limit || newest.length < sampled) return page;
  const { rows } = await sql<{ seq: number }>`
    with found as materialized (select seq from log where ${among} and ${hasWords})
    select seq from found order by seq desc limit ${limit}`.execute(db);
  return rows;
}

/** The numbers of the newest entries that have every word, or a word that begins so. */
export async function findByWords(store: Store, search: WordSearch): Promise<number[]> {
  const find = store.dialect === 'sqlite' ? findInSqlite : findInPostgres;
  return (await find(store, search)).map(({ seq }) => seq);
}
