import { reportAlertEvent } from '@shared/api/alerts';
import { reportConsoleEvent } from '@shared/api/standby';
import { ApiError, call, refresh } from '@web/state/api';
import { keepTrying } from '@web/state/keep-trying';
import { serverNow } from '@web/state/now';
import { ledger, without, type Report, type Subject } from './ledger';

const OUTBOX_LOCK = 'eas-studio.outbox';
const RETRY_MS = 3000;

/** A report that nobody could deliver in this time is for a studio that no longer exists. */
const GIVE_UP_MS = 30 * 86_400_000;

/** The server has the report already, or has ruled it out. Any other failure may pass with time or another sign-in. */
const ALREADY_SETTLED = 409;

export function tellServer(
  { alertId, byConsole }: Pick<Subject, 'alertId' | 'byConsole'>,
  body: Report['event'],
): Promise<unknown> {
  return call(byConsole ? reportConsoleEvent : reportAlertEvent, { params: { id: alertId }, body });
}

/** An unpaired console is never heard again, and its alert's outcome stays unknown. */
function isSettled(error: unknown): boolean {
  return error instanceof ApiError && (error.status === ALREADY_SETTLED || error.problem.code === 'unpaired');
}

function markUnheardOf(id: string, unheardOf: boolean): void {
  ledger.update({ outbox: ledger.read().outbox.map((each) => (each.id === id ? { ...each, unheardOf } : each)) });
}

async function deliver({ id, event, madeAt, unheardOf = false, ...subject }: Report): Promise<boolean> {
  try {
    await tellServer(subject, event);
    await refresh('alerts');
    return true;
  } catch (error) {
    if (unheardOf !== (error instanceof ApiError && error.status === 404)) markUnheardOf(id, !unheardOf);
    const age = serverNow().getTime() - madeAt;
    return isSettled(error) || age > GIVE_UP_MS;
  }
}

/** Each alert's reports go in order, from one tab at a time. */
async function flush(): Promise<void> {
  await navigator.locks.request(OUTBOX_LOCK, async () => {
    const heldUp = new Set<string>();
    for (const report of ledger.read().outbox) {
      if (heldUp.has(report.alertId) || !(await deliver(report))) heldUp.add(report.alertId);
      else ledger.update({ outbox: ledger.read().outbox.filter(({ id }) => id !== report.id) });
    }
  });
}

/** Tells the server what happened, now or as soon as it can be told. */
export function report({ alertId, byConsole, title }: Subject, event: Report['event']): void {
  const madeAt = serverNow().getTime();
  ledger.update({
    outbox: [...ledger.read().outbox, { id: crypto.randomUUID(), alertId, event, madeAt, byConsole, title }],
  });
  void flush();
}

/** Keeps trying what is left, until the function it returns is called. */
export function retryReports(): () => void {
  return keepTrying(RETRY_MS, flush);
}

export function discardReports(alertId: string): void {
  ledger.update({ outbox: without(ledger.read().outbox, alertId) });
}
