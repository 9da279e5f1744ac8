import type { Alert } from '@shared/alert/alert';
import { isReady, whyNoneIsReady } from '@shared/alert/console-route';
import { describeState, isGoingOut, LAPSE_SECONDS, owesEom, wasAborted } from '@shared/alert/life-cycle';
import { askForEom, listConsolePlays, type ConsolePlay } from '@shared/api/console-air';
import type { PairedConsole } from '@shared/api/consoles';
import { endSeconds, eomTimeline } from '@shared/same/sequence';
import { readConsoles } from '@server/consoles/store';
import { recordOutcome } from '@server/delivery/outcomes';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record, type Transaction } from '@server/log/record';
import { changePlay, needsAttention, ownPlay, recentPlay, unsettledPlays, type Play } from './console-plays';
import { advance, type Withdraw } from './progress';

/** To be taken on, to be played after the longest lead-in, and to be reported. */
const EOM_SECONDS = LAPSE_SECONDS + endSeconds(eomTimeline().at(-1)) + 5;

function secondsSince(at: string | null, now: Date): number | undefined {
  return at === null ? undefined : (now.getTime() - Date.parse(at)) / 1000;
}

/** Like a release, an EOM that was asked for lapses: a late one could cut off another alert. */
export function eomOf({ eomAskedAt, eomConsoleId, alert }: Play, now: Date): ConsolePlay['eom'] {
  const seconds = secondsSince(eomAskedAt, now);
  if (seconds === undefined || !owesEom(alert.state)) return undefined;
  return Math.abs(seconds) <= (eomConsoleId === null ? EOM_SECONDS : LAPSE_SECONDS) ? 'under-way' : 'missed';
}

/** One that has not started never will, and one that has is the console's to end. Its other routes are withdrawn at once. */
export async function abortPlay(tx: Transaction, alert: Alert, withdraw: Withdraw): Promise<Alert> {
  const { state } = alert;
  if (!isGoingOut(state) && state.status !== 'unknown') {
    throw new Refusal(409, `There is nothing left to abort: ${describeState(state)}.`, { code: state.status });
  }
  if (wasAborted(state)) return alert;
  await changePlay(tx, alert.id, { abortAskedAt: tx.now().toISOString() });
  return advance(tx, alert, { type: 'abort-asked' }, withdraw);
}

function describePlay(play: Play, consoles: readonly PairedConsole[], now: Date): ConsolePlay {
  return {
    alert: play.alert,
    console: consoles.find(({ id }) => id === play.consoleId),
    elapsedSeconds: secondsSince(play.beganAt, now),
    abortedSeconds: secondsSince(play.abortAskedAt, now),
    eom: eomOf(play, now),
  };
}

/** What a person can see of her agency's consoles, and ask of them, from any browser. */
export function remoteControlRoutes({ route, context }: Api): void {
  route(listConsolePlays, async ({ caller: { agency } }) => {
    const plays = (await unsettledPlays(context, [agency.id])).filter(needsAttention);
    const last = await recentPlay(context, agency.id);
    const consoles = await readConsoles(context, agency.id);
    const shown = last ? [last, ...plays.filter(({ alertId }) => alertId !== last.alertId)] : plays;
    return shown.map((play) => describePlay(play, consoles, context.now()));
  });

  route(askForEom, ({ caller, params }) =>
    record(context, caller, async (tx) => {
      const play = await ownPlay(tx, caller.agency.id, params.id);
      if (!owesEom(play.alert.state)) throw new Refusal(409, 'This alert owes no EOM.');
      if (eomOf(play, tx.now()) === 'under-way') return {};
      const consoles = await readConsoles(tx, caller.agency.id);
      const ready = consoles.filter(isReady);
      const chosen = ready.find(({ id }) => id === play.consoleId) ?? ready[0];
      if (!chosen) throw new Refusal(409, `${whyNoneIsReady(consoles) ?? ''} Have someone end it at the encoder.`);
      await changePlay(tx, play.alertId, { eomAskedAt: tx.now().toISOString(), eomConsoleId: chosen.id });
      await recordOutcome(tx, play.alert, { words: `The console “${chosen.name}” was told to send the EOM` });
      return {};
    }),
  );
}
