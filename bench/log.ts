import { setTimeout as sleep } from 'node:timers/promises';
import { LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { listLog } from '@shared/api/log';
import { openStore } from '@server/database/open';
import { record } from '@server/log/record';
import { AGENCIES } from '@server/testing/client';
import { orderMaker } from '@server/testing/orders';
import { releaseAlert } from '@shared/api/alerts';
import { spread, timeMs } from './figures';
import { withStudio } from './running-studio';

const SIZES = [10_000, 100_000];
const RUNS = 20;
const BATCH_ENTRIES = 2000;
const PAGE_ALERTS = 50;

const QUERIES = {
  'first page of alerts': { kind: 'alert-released' },
  'first page of everything': {},
  'last page': { before: 60 },
  'a word in every entry': { search: 'county' },
  'a rare word': { search: 'road 77' },
  'a word in none': { search: 'zebra' },
  'one letter': { search: 'c' },
  'a common word, in alerts only': { search: 'county', kind: 'alert-released' },
  'twelve words in every entry': {
    search: 'civil emergency message for county and zczc cem gema stay indoors avoid',
  },
  'a common word, on the last page': { search: 'county', before: 60 },
  'dates with no entry': { until: '2001-01-01T00:00:00Z' },
};

/** All in one agency's log, and each as large as a real release's entry, which is the worst case. */
async function fill(store, desk, like, from, to) {
  for (let first = from; first < to; first += BATCH_ENTRIES) {
    await record(store, desk, async (tx) => {
      for (let count = first; count < first + BATCH_ENTRIES; count++) {
        await tx.log({ kind: 'alert-refused', summary: `${like.summary} Avoid road ${count}.`, details: like.details });
      }
    });
  }
}

export function benchLog() {
  return withStudio(async ({ join, location }) => {
    const gema = await join(AGENCIES.gema);
    const nextOrder = await orderMaker(gema);
    for (let count = 0; count < PAGE_ALERTS; count++) await gema.call(releaseAlert, { body: nextOrder() });
    // They lapse first, or the server would wait to write that while this process fills the log.
    await sleep((LAPSE_SECONDS + 2) * 1000);
    const read = (query) => gema.call(listLog, { query: { mode: 'live', ...query } });
    const [like] = (await read({ kind: 'alert-released' })).rows;

    const store = await openStore(location);
    for (const [index, size] of SIZES.entries()) {
      await fill(store, gema, like, SIZES[index - 1] ?? 0, size);
      const rows = {};
      for (const [name, query] of Object.entries(QUERIES)) {
        const times = [];
        for (let run = 0; run < RUNS; run++) times.push(await timeMs(() => read(query)));
        rows[name] = spread(times);
      }
      console.log(`Log page and search, over HTTP, at ${size.toLocaleString('en-US')} entries`);
      console.table(rows, ['median, ms', 'worst, ms']);
    }
    await store.db.destroy();
  });
}
