import { setTimeout as sleep } from 'node:timers/promises';
import type { Alert } from '@shared/alert/alert';
import { ipawsOutcomeOf } from '@shared/alert/delivery';
import type { IpawsMessage } from '@shared/alert/ipaws-outcome';
import { fail, type Result } from '@shared/result';
import { alertsBeingPosted } from '@server/alerts/store';
import { printable } from '@server/database/faults';
import type { Store } from '@server/database/store';
import { openAccount, readAccount, type OpenAccount, type Whose } from '@server/ipaws-account/accounts';
import { record, systemActor } from '@server/log/record';
import { afterAnswer } from './after-answer';
import { failureOf, noteContact } from './contact';
import type { Line } from './line';
import { capOf, channelsAsked, messagesOf } from './messages';
import { isInTime, isOvertaken, nextStep, readSituation, recordStep } from './progress';
import { judge } from './wire/verdicts';

/** How soon a holder that is waiting to retry notices an abort or a follow-up. */
const GLANCE_MS = 250;
/** How long a server that is stopping waits for answers. */
const CLOSING_MS = 1000;
const SERVER = systemActor('Server');

const whoseIs = ({ agency }: Alert): Whose => ({ agencyId: agency.id, use: 'live' });

async function accountFor(store: Store, alert: Alert): Promise<Result<OpenAccount>> {
  const account = await readAccount(store, whoseIs(alert));
  return account && account.cog === ipawsOutcomeOf(alert)?.cog
    ? openAccount(store, whoseIs(alert), account)
    : fail('The IPAWS account that it was for has been changed or removed.');
}

/**
 * Posts what releases have queued. Taking a message is a logged change, so one server alone takes it, and only that
 * process ever tries it. Messages are carried side by side, and none is carried inside a transaction.
 */
export class Courier {
  private readonly carrying = new Set<Promise<void>>();
  private closing = false;

  constructor(
    private readonly store: Store,
    private readonly line: Line,
  ) {}

  async round(): Promise<void> {
    for (const alert of await alertsBeingPosted(this.store)) {
      for (const { identifier } of messagesOf(alert).filter(({ stage }) => stage !== 'settled')) {
        // One that cannot be dealt with must not hold up the rest.
        await this.advance(alert, identifier).catch((error: unknown) => console.error(printable(error)));
      }
    }
  }

  async close(): Promise<void> {
    this.closing = true;
    await Promise.race([Promise.all(this.carrying), sleep(CLOSING_MS, undefined, { ref: false })]);
    await this.line.close();
    await Promise.all(this.carrying);
  }

  private async advance(alert: Alert, identifier: string): Promise<void> {
    const { store } = this;
    const account = await accountFor(store, alert);
    const fault = account.ok ? undefined : account.reason;
    if (this.closing || !nextStep(await readSituation(store, alert.id, identifier), store.now(), fault)) return;

    const taken = await record(store, SERVER, async (tx) => {
      const situation = await readSituation(tx, alert.id, identifier);
      const step = nextStep(situation, tx.now(), fault);
      const held = step?.message.stage === 'held' ? step.message : undefined;
      if (step) await recordStep(tx, situation, step, { cap: held && capOf(alert, held) });
      return held;
    });
    if (!taken || !account.ok) return;
    const carried: Promise<void> = this.carry(alert, taken, account.value)
      .catch((error: unknown) => console.error(printable(error)))
      .finally(() => this.carrying.delete(carried));
    this.carrying.add(carried);
  }

  private async carry(alert: Alert, taken: IpawsMessage, account: OpenAccount): Promise<void> {
    const { store, line } = this;
    for (let [message, tries] = [taken, 1]; ; tries++) {
      const tried = message;
      const cap = capOf(alert, tried);
      const { answer, raw } = await line.call(account, { operation: 'postCAP', cap }, () =>
        isInTime(tried, store.now()),
      );
      const judgement = judge(answer, tried.identifier, channelsAsked(tried));

      const next = await record(store, SERVER, async (tx) => {
        const situation = await readSituation(tx, alert.id, tried.identifier);
        const after = afterAnswer(situation, judgement, { tries, now: tx.now(), mayRetry: !this.closing });
        const rewritten = tried.references.length < taken.references.length;
        await recordStep(tx, situation, after, { answer: raw, cap: rewritten ? cap : undefined });
        await noteContact(tx, whoseIs(alert), account, failureOf(answer));
        return after;
      });
      message = next.message;
      if (next.pauseMs === undefined) return;
      if (!(await this.pause(alert, message, next.pauseMs))) return this.giveUp(alert, message);
    }
  }

  /** False where the message is no longer to be tried. */
  private async pause(alert: Alert, message: IpawsMessage, pauseMs: number): Promise<boolean> {
    const until = performance.now() + pauseMs;
    do {
      await sleep(Math.min(GLANCE_MS, pauseMs));
      const situation = await readSituation(this.store, alert.id, message.identifier);
      const wanted =
        situation.message.stage === 'held' && !isOvertaken(situation) && isInTime(message, this.store.now());
      if (this.closing || !wanted) return false;
    } while (performance.now() < until);
    return true;
  }

  /** What this holder last knew stands, as it has tried nothing since. */
  private giveUp(alert: Alert, message: IpawsMessage): Promise<void> {
    return record(this.store, SERVER, async (tx) => {
      const situation = await readSituation(tx, alert.id, message.identifier);
      await recordStep(tx, situation, { message: { ...message, stage: 'settled' }, quiet: isOvertaken(situation) });
    });
  }
}
