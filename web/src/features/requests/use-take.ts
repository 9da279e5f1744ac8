import { useNavigate } from 'react-router';
import { senderOf } from '@shared/accounts/agency';
import type { Plan } from '@shared/plans/plan';
import { answerTo, practiceTaker } from '@shared/requests/answer';
import type { AlertRequest } from '@shared/requests/request';
import { useDraft } from '@web/state/draft';
import { useSession } from '@web/state/session';

/** Returns a function that puts a request she has taken into the composer, keeping any edits she has made to it. */
export function useTake(plan: Plan): (request: AlertRequest) => void {
  const { agency } = useSession();
  const { draft, start } = useDraft();
  const navigate = useNavigate();
  return (request) => {
    const taker = draft.mode === 'live' ? senderOf(agency) : practiceTaker(plan, request);
    if (draft.requestId !== request.id) start(answerTo(plan, request, taker));
    void navigate('/compose');
  };
}
