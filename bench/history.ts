import { getFollowUpDraft, listAlertsInForce, listFollowUps } from '@shared/api/alerts';
import { listLog } from '@shared/api/log';
import { roundUpPeriod } from '@shared/same/period';
import { playOut } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { spread, timeMs } from './figures';
import { withStudio } from './running-studio';

const LENGTHS = [50, 100];
const READS = 20;

/** A statewide practice alert, then an update, a correction and a correction of that, again and again. */
export function benchHistory() {
  return withStudio(async ({ join }) => {
    const desks = [];
    // A person may make 120 voices a minute.
    for (let count = 0; count < 2; count++) desks.push(await join(AGENCIES.gema, { mode: 'practice' }));
    const [desk] = desks;
    const sent = [];
    async function send(draft) {
      const sender = desks[sent.length % desks.length];
      // Each has a period of its own, since a header is not sent twice in a minute.
      const durationMinutes = roundUpPeriod(60 + 30 * sent.length);
      const { status, body } = await sender.release({ ...draft, message: 'Stay in.', durationMinutes });
      if (status !== 200) throw new Error(body.message);
      await playOut(sender, body);
      sent.push(body);
    }
    const follow = async (kind, { id }) =>
      send((await desk.call(getFollowUpDraft, { params: { id }, query: { kind } })).draft);

    await send(desk.draft({ stationId: 'GEMA', locations: ['013000'] }));
    const query = { mode: 'practice', plan: 'ga' };
    const reads = { 'in force': listAlertsInForce, 'follow-ups': listFollowUps, log: listLog };
    const rows = {};
    for (const length of LENGTHS) {
      while (sent.length <= length) {
        await (sent.length % 3 === 1 ? follow('update', sent.at(-3) ?? sent[0]) : follow('correction', sent.at(-1)));
      }
      for (const [name, operation] of Object.entries(reads)) {
        const times = [];
        for (let read = 0; read < READS; read++) times.push(await timeMs(() => desk.call(operation, { query })));
        rows[`${name}, after ${length}`] = spread(times);
      }
    }
    console.log('Reading a run of updates and corrections');
    console.table(rows);
  });
}
