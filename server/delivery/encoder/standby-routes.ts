import { isReady } from '@shared/alert/console-route';
import { isGoingOut, type AlertEvent } from '@shared/alert/life-cycle';
import { getReleasedVoice, reportConsoleEvent, takeEom } from '@shared/api/standby';
import { markProved, readConsoles } from '@server/consoles/store';
import { Refusal } from '@server/http/refusal';
import type { Api, ConsoleCaller } from '@server/http/route';
import { record, type Transaction } from '@server/log/record';
import { readVoice, voiceDamaged } from '@server/voices/store';
import { changePlay, ownPlay, type Play } from './console-plays';
import { advance, settleOverdue, type Withdraw } from './progress';
import { eomOf } from './remote-control';

/** Only the console that was granted the start knows how an alert went. */
async function mayReport(tx: Transaction, caller: ConsoleCaller, play: Play, { type }: AlertEvent): Promise<boolean> {
  if (type === 'started' || type === 'eom-sent' || play.consoleId === caller.console.id) return true;
  if (type !== 'unplayed' || play.consoleId !== null) return false;
  // One that cannot play ends the sender's wait at once, unless another still can.
  const consoles = await readConsoles(tx, caller.agency.id);
  return !consoles.some((other) => other.id !== caller.console.id && isReady(other));
}

/** All that a console can do about an alert: fetch it once it is released, and say what became of it. */
export function standbyRoutes({ route, context }: Api, withdraw: Withdraw): void {
  route(getReleasedVoice, async ({ caller, params }) => {
    const { state, voice } = (await ownPlay(context, caller.agency.id, params.id)).alert;
    if (!voice || !isGoingOut(state)) throw new Refusal(409, 'This alert has no voice that is to be played.');
    const content = await readVoice(context, voice.id);
    if (!content) throw voiceDamaged();
    return { type: 'audio/wav', content };
  });

  route(reportConsoleEvent, async ({ caller, params, body }) => {
    if (body.type === 'started') await settleOverdue(context, withdraw);
    return record(context, caller, async (tx) => {
      const play = await ownPlay(tx, caller.agency.id, params.id);
      if (!(await mayReport(tx, caller, play, body))) throw new Refusal(409, 'This alert is for another console.');
      await advance(tx, play.alert, body, withdraw);
      if (body.type === 'started') await changePlay(tx, play.alertId, { consoleId: caller.console.id });
      if ('proof' in body && body.proof.kind === 'heard-back') await markProved(tx, caller.console.id);
      return {};
    });
  });

  route(takeEom, ({ caller, params }) =>
    record(context, caller, async (tx) => {
      const play = await ownPlay(tx, caller.agency.id, params.id);
      if (play.eomConsoleId !== caller.console.id || eomOf(play, tx.now()) !== 'under-way') {
        throw new Refusal(409, 'Nobody is waiting for an EOM from this console.');
      }
      await changePlay(tx, play.alertId, { eomConsoleId: null });
      return {};
    }),
  );
}
