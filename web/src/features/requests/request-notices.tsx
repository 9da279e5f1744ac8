import { useEffect, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import type { Mode } from '@shared/alert/draft';
import { getRequest, listRequests } from '@shared/api/requests';
import { awaitsCorrection, fellShort, isOpen, lastStep, reasonToPhone } from '@shared/requests/progress';
import type { AlertRequest } from '@shared/requests/request';
import { eventName } from '@shared/same/event-codes';
import { ButtonLink } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';
import { useNow } from '@web/state/now';
import { useHolds, useSession } from '@web/state/session';
import { chime } from '@web/state/sound/monitor';
import { useNumber } from './use-number';
import { useSides } from './use-sides';
import { Waited } from './waited';

const CHIME_AGAIN_MS = 15_000;
const POLL_MS = 5000;
/** How long a request's last step keeps it in front of everyone. */
const NEWS_MS = 15 * 60_000;
/** More would push the page off the screen. The inbox has them all. */
const MOST_NOTICES = 3;

const hasReopened = (request: AlertRequest): boolean => fellShort(request) && isOpen(request);

function OpenLink({ id }: { id: string }): ReactNode {
  return <ButtonLink to={`/requests/${id}`}>Open the request</ButtonLink>;
}

function Incoming({ request }: { request: AlertRequest }): ReactNode {
  const { id, from, draft, status, madeAt } = request;
  const alert = `${draft.mode === 'live' ? 'real' : 'practice'} ${eventName(draft.event)}`;
  const isFalse = awaitsCorrection(request);
  const reopened = hasReopened(request);

  useEffect(() => {
    if (status === 'opened') return;
    chime();
    if (isFalse || reopened) return;
    const timer = setInterval(chime, CHIME_AGAIN_MS);
    return () => clearInterval(timer);
  }, [status, isFalse, reopened]);

  if (reopened) {
    return (
      <Notice
        tone="failed"
        title={`The ${alert} for ${from.agency} may not have gone out in full.`}
        actions={<OpenLink id={id} />}
      />
    );
  }
  return isFalse ? (
    <Notice tone="failed" title={`${from.agency} says that its ${alert} was false.`} actions={<OpenLink id={id} />} />
  ) : (
    <Notice
      tone="warning"
      title={`${draft.mode === 'live' ? from.agency : from.person} asks for a ${alert}.`}
      actions={<OpenLink id={id} />}
    >
      <Waited since={madeAt} />
    </Notice>
  );
}

/** Presence and an alert's outcome change without the request changing, so they are polled for. */
function Outgoing({ listed }: { listed: AlertRequest }): ReactNode {
  const request = useApi(getRequest, { params: { id: listed.id } }, { refetchInterval: POLL_MS }).data ?? listed;
  const reason = reasonToPhone(request, useNow(1000));
  const { id, to, status } = request;
  const number = useNumber(request.draft, to);
  if (reason === undefined && status !== 'declined') return null;
  const title =
    status === 'declined'
      ? `${to.name} declined your request.`
      : `Phone ${to.name} about your request${number ? `, at ${number}` : ''}.`;
  return (
    <Notice tone="warning" title={title} actions={<OpenLink id={id} />}>
      {reason ?? lastStep(request, 'declined')?.note}
    </Notice>
  );
}

function Notices({ mode }: { mode: Mode }): ReactNode {
  const { person } = useSession();
  const { pathname } = useLocation();
  const sidesOf = useSides();
  const now = useNow(60_000).getTime();
  const listed = useApi(listRequests, { query: { mode } }, { refetchInterval: 3 * POLL_MS }).data ?? [];
  const requests = listed.filter(({ id }) => pathname !== `/requests/${id}`).toReversed();

  const isNews = ({ steps }: AlertRequest): boolean => now - Date.parse(steps.at(-1)?.at ?? '') < NEWS_MS;
  const isHers = ({ steps }: AlertRequest): boolean => steps[0]?.by.id === person.id;
  const incoming = requests.filter((request) => {
    if (!sidesOf(request).answers) return false;
    if (awaitsCorrection(request) || (mode === 'live' && hasReopened(request))) {
      return isNews(request) || now < Date.parse(request.alert?.expiresAt ?? '');
    }
    return (
      (request.status === 'waiting' || request.status === 'opened') &&
      !isHers(request) &&
      (mode === 'live' || isNews(request))
    );
  });
  const outgoing = requests.filter(
    (request) =>
      mode === 'live' &&
      sidesOf(request).asks &&
      isNews(request) &&
      (isOpen(request) || ['sent', 'declined'].includes(request.status) || reasonToPhone(request, new Date(now))),
  );

  return (
    <>
      {incoming.slice(0, MOST_NOTICES).map((request) => (
        <Incoming key={request.id} request={request} />
      ))}
      {outgoing.slice(-MOST_NOTICES).map((request) => (
        <Outgoing key={request.id} listed={request} />
      ))}
    </>
  );
}

/** A real request reaches an originator on any page, even while she is practicing. */
export function RequestNotices(): ReactNode {
  const { mode } = useSession();
  const originator = useHolds(['originator']);
  return (
    <>
      {originator && <Notices mode="live" />}
      {mode === 'practice' && <Notices mode="practice" />}
    </>
  );
}
