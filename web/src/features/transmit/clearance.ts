import type { Alert } from '@shared/alert/alert';
import { CALLED_OFF_WAITING, describeState, LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { ApiError } from '@web/state/api';
import { recordUnplayed } from './follow';
import { subjectOf, type Subject } from './ledger';
import { tellServer } from './outbox';

const TOO_LATE = 'The server answered too late, so nothing was played.';
const ADVICE = 'Check the server, then send it again.';

/** Rejects unless the start was granted, and the answer came by `deadline`. */
export async function askToStart(subject: Subject, deadline = Date.now() + 1000 * LAPSE_SECONDS): Promise<void> {
  let reason = TOO_LATE;
  try {
    await tellServer(subject, { type: 'started' });
    if (Date.now() <= deadline) return;
  } catch (error) {
    if (error instanceof ApiError && error.problem.code === 'lapsed')
      throw new Error(`${TOO_LATE} ${ADVICE}`, { cause: error });
    // A refusal can mean that another console is playing this alert. Its outcome is not ours to report.
    if (error instanceof ApiError && error.status >= 400 && error.status < 500) throw error;
    reason = 'The server did not answer, so nothing was played.';
  }
  recordUnplayed(subject, reason);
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
  if (!calledOff.aborted) await askToStart(subjectOf(alert));
  if (calledOff.aborted) recordUnplayed(subjectOf(alert), CALLED_OFF_WAITING);
  calledOff.throwIfAborted();
}
