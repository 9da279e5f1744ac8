import { useRef } from 'react';
import type { Alert } from '@shared/alert/alert';
import { wasPostedOrHanded } from '@shared/alert/delivery';
import { warningKey, type Finding } from '@shared/alert/finding';
import { callOffRelease, releaseAlert, type ReleaseOrder } from '@shared/api/alerts';
import { ApiError, call, refresh } from '@web/state/api';
import { useDraft } from '@web/state/draft';

type Given = Pick<ReleaseOrder, 'voiceId' | 'approvalId' | 'aloneReason' | 'everyPhone' | 'request' | 'byConsole'>;

/** Returns a function that releases the draft as it is shown, with the warnings that are shown. */
export function useRelease(): (given: Given, calledOff: AbortSignal) => Promise<Alert> {
  const { draft, result } = useDraft();
  const unanswered = useRef<string>(undefined);
  // The page may never find a warning that the server does, as when its towns did not load. The refusal has shown it.
  const told = useRef<Finding[]>([]);

  return async function release(given, calledOff): Promise<Alert> {
    calledOff.throwIfAborted();
    // If no answer came, the server may have acted. The same key then gets that alert back, and not a second one.
    const idempotencyKey = unanswered.current ?? crypto.randomUUID();
    unanswered.current = undefined;
    // The answer may never come, and only the key can then tell the log why nothing was played.
    const callOff = (): void => void call(callOffRelease, { body: { idempotencyKey } }).catch(() => undefined);
    calledOff.addEventListener('abort', callOff);
    try {
      const acceptedWarnings = [...result.findings, ...told.current].map(warningKey);
      const alert = await call(releaseAlert, { body: { idempotencyKey, draft, acceptedWarnings, ...given } });
      // One that took another route is out, whether or not it was played, and must not go that way twice.
      if (alert.state.status !== 'lapsed' || wasPostedOrHanded(alert)) return alert;
    } catch (error) {
      if (!calledOff.aborted) unanswered.current = idempotencyKey;
      if (error instanceof ApiError && error.problem.code === 'new-warning')
        told.current.push(...(error.problem.findings ?? []));
      // The server knows something that this page does not, such as an amendment or a colleague's alert.
      if (error instanceof ApiError && error.problem.findings) await Promise.all([refresh('plans'), refresh('alerts')]);
      if (error instanceof ApiError && ['second-person', 'voice', 'console'].includes(error.problem.code ?? ''))
        await refresh('settings');
      throw error;
    } finally {
      calledOff.removeEventListener('abort', callOff);
    }
    // The unanswered one was never played and no longer can be, so this press needs a release of its own.
    return release(given, calledOff);
  };
}
