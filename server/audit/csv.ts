import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import type { Agency } from '@shared/accounts/agency';
import { describeSecondPerson } from '@shared/alert/alert';
import { describeOutcomes } from '@shared/alert/delivery';
import { describeAftermath } from '@shared/alert/in-force';
import { wordsBesideStations } from '@shared/alert/words';
import type { LogFilter, LogRow } from '@shared/api/log';
import { LOG_KINDS, type LogHead } from '@shared/log/entry';
import { geographyOf } from '@server/alerts/history';
import type { Store } from '@server/database/store';
import { searchLog } from './search';

const BATCH_ENTRIES = 500;

const COLUMNS: Record<string, (row: LogRow) => string | number | undefined> = {
  Entry: ({ seq }) => seq,
  'Time (UTC)': ({ at }) => at,
  Mode: ({ mode }) => mode,
  Kind: ({ kind }) => LOG_KINDS[kind].label,
  Person: ({ person }) => person,
  Summary: ({ summary }) => summary,
  Headers: ({ alert }) => alert?.headers.join('\n'),
  Message: ({ alert }) => alert && `${alert.text} ${wordsBesideStations(alert)}`.trim(),
  Outcome: ({ alert }) =>
    alert && [describeOutcomes(alert), ...describeAftermath(alert, geographyOf(alert))].join('. '),
  'Second person': ({ alert }) => alert && describeSecondPerson(alert.secondPerson),
  'Warnings accepted': ({ alert }) => alert?.warnings.map(({ message }) => message).join('\n'),
  'Plan version': ({ alert }) => alert?.planVersion,
  'Voice SHA-256': ({ alert }) => alert?.voice?.id,
  Hash: ({ hash }) => hash,
};

/** A cell that begins as a formula would is marked as text, so that a spreadsheet does not run it. */
function toCsv(rows: unknown[][]): string {
  return stringify(rows, { escape_formulas: true, quoted_string: true, record_delimiter: 'windows' });
}

/** The entries up to `head`, newest first. Each row carries `head`, so any part of the file can show a cut tail. */
export function logAsCsv(store: Store, agency: Agency, filter: LogFilter, head: LogHead): Readable {
  async function* lines(): AsyncGenerator<string> {
    // Excel reads UTF-8 only after a byte-order mark.
    yield `\uFEFF${toCsv([[...Object.keys(COLUMNS), 'Newest entry at export']])}`;
    let before: number | undefined = head.seq + 1;
    while (before !== undefined) {
      const rows: LogRow[] = await searchLog(store, agency, { ...filter, before, limit: BATCH_ENTRIES });
      yield toCsv(rows.map((row) => [...Object.values(COLUMNS).map((cell) => cell(row)), `${head.seq}:${head.hash}`]));
      before = rows.at(-1)?.seq;
      // SQLite answers without yielding, and a release must not wait behind a long export.
      await new Promise(setImmediate);
    }
  }
  return Readable.from(lines());
}
