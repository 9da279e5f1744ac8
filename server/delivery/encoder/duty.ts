import { describeAlertKind } from '@shared/alert/kind';
import type { Duty, Status } from '@shared/api/standby';
import type { Store } from '@server/database/store';
import type { ConsoleCaller } from '@server/http/route';
import { record } from '@server/log/record';
import { VERSION } from '@server/version';
import { changePlay, findPlay, needsAttention, type Play } from './console-plays';
import { advance, consoleReportDue, type Withdraw } from './progress';
import { eomOf } from './remote-control';

function named({ alertId, alert }: Play): { alertId: string; title: string } {
  return { alertId, title: `${describeAlertKind(alert.draft)} for ${alert.area}` };
}

/** What a console is to do. `unsettled` was read after its `status` came. */
export function dutyOf(caller: ConsoleCaller, status: Status, unsettled: readonly Play[], now: Date): Duty {
  const { id } = caller.console;
  const plays = unsettled.filter(({ agencyId }) => agencyId === caller.agency.id);
  const waiting = plays.find(({ alert }) => alert.state.status === 'released' && status.fault === undefined);
  const aborted = plays.find((play) => play.alertId === status.playing?.alertId && play.abortAskedAt !== null);
  const ended = plays.find((play) => play.eomConsoleId === id && eomOf(play, now) === 'under-way');
  const { headers = [], attention, voice } = waiting?.alert ?? {};
  const lapsesInSeconds = (Date.parse(waiting?.dueAt ?? '') - now.getTime()) / 1000;
  return {
    version: VERSION,
    play: waiting && { ...named(waiting), headers, attention, voice, lapsesInSeconds },
    abort: aborted?.alertId,
    eom: ended && { ...named(ended), askedAt: ended.eomAskedAt ?? '' },
    settled: plays.some((play) => play.alertId === status.owes && needsAttention(play)) ? undefined : status.owes,
  };
}

/** A console's word that it is still playing puts off the time at which the outcome is called unknown, or takes that back. */
export async function notePlaying(
  store: Store,
  caller: ConsoleCaller,
  { alertId, elapsedSeconds }: NonNullable<Status['playing']>,
  withdraw: Withdraw,
): Promise<void> {
  const now = store.now();
  const play = await findPlay(store, caller.agency.id, alertId);
  if (play?.consoleId !== caller.console.id) return;
  if (play.alert.state.status === 'unknown') {
    await record(store, caller, async (tx) => {
      const alert = (await findPlay(tx, caller.agency.id, alertId))?.alert;
      if (alert?.state.status === 'unknown') await advance(tx, alert, { type: 'resumed' }, withdraw);
    });
  }
  await store.db
    .updateTable('alerts')
    .set({ dueAt: consoleReportDue(now) })
    .where((row) => row.and({ id: alertId, status: 'on-air' }))
    .execute();
  if (play.beganAt === null && elapsedSeconds !== undefined) {
    await changePlay(store, alertId, { beganAt: new Date(now.getTime() - 1000 * elapsedSeconds).toISOString() });
  }
}

/** While no server ran, no console could be heard. That says nothing of their alerts. */
export async function excuseSilence({ db, now }: Store): Promise<void> {
  await db
    .updateTable('alerts')
    .set({ dueAt: consoleReportDue(now()) })
    .where('status', '=', 'on-air')
    .where('id', 'in', db.selectFrom('console_plays').select('alertId'))
    .execute();
}
