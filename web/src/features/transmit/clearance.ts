import type { Alert } from '@shared/alert/alert';
import { describeState, LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { reportAlertEvent } from '@shared/api/alerts';
import { ApiError, call } from '@web/state/api';
import { recordUnplayed } from './follow';
import { subjectOf } from './ledger';

const TOO_LATE = 'The server answered too late, so nothing was played.';
const ADVICE = 'Check the server, then send it again.';

async function askToStart(alert: Alert): Promise<void> {
  const askedAt = Date.now();
  let reason = TOO_LATE;
  try {
    await call(reportAlertEvent, { params: { id: alert.id }, body: { type: 'started' } });
    if (Date.now() - askedAt <= 1000 * LAPSE_SECONDS) return;
  } catch (error) {
    if (error instanceof ApiError && error.problem.code === 'lapsed')
      throw new Error(`${TOO_LATE} ${ADVICE}`, { cause: error });
    // A refusal can mean that another console is playing this alert. Its outcome is not ours to report.
    if (error instanceof ApiError && error.status >= 400 && error.status < 500) throw error;
    reason = 'The server did not answer, so nothing was played.';
  }
  recordUnplayed(subjectOf(alert), reason);
  throw new Error(`${reason} ${ADVICE}`);
}

/**
 * Resolves if a released alert may be played now. The server grants that once for each alert, which is what keeps two
 * consoles from both playing it.
 */
export async function clearToPlay(alert: Alert, calledOff: AbortSignal): Promise<void> {
  if (alert.state.status !== 'released') {
    throw new Error(
      `This alert was released already, and the log says: ${describeState(alert.state)}. Nothing was played.`,
    );
  }
  if (!calledOff.aborted) await askToStart(alert);
  if (calledOff.aborted) recordUnplayed(subjectOf(alert), 'The sender called it off while the server was slow.');
  calledOff.throwIfAborted();
}
