import { useEffect, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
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
import styles from './requests.module.css';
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
const hasGoneWrong = (request: AlertRequest): boolean => awaitsCorrection(request) || hasReopened(request);

function OpenLink({ id }: { id: string }): ReactNode {
  return <ButtonLink to={`/requests/${id}`}>Open the request</ButtonLink>;
}

function alertOf({ draft }: AlertRequest): string {
  const name = eventName(draft.event);
  return draft.mode === 'practice' && draft.event === 'DMO'
    ? name
    : `${draft.mode === 'live' ? 'real' : 'practice'} ${name}`;
}

const askerOf = ({ draft, from }: AlertRequest): string => (draft.mode === 'live' ? from.agency : from.person);

function GoneWrong({ request }: { request: AlertRequest }): ReactNode {
  const { id, from, status } = request;
  const title = hasReopened(request)
    ? `The ${alertOf(request)} for ${from.agency} may not have gone out in full.`
    : `${from.agency} says that its ${alertOf(request)} was false.`;

  useEffect(() => {
    if (status !== 'opened') chime();
  }, [status, title]);

  return <Notice tone="failed" title={title} actions={<OpenLink id={id} />} />;
}

/** One notice for all who wait, led by whoever has waited longest. */
function Asking({ requests }: { requests: AlertRequest[] }): ReactNode {
  const [first, ...others] = requests;
  const newestUnopened = requests.findLast(({ status }) => status === 'waiting')?.id;

  useEffect(() => {
    if (newestUnopened === undefined) return;
    chime();
    const timer = setInterval(chime, CHIME_AGAIN_MS);
    return () => clearInterval(timer);
  }, [newestUnopened]);

  return (
    first && (
      <Notice
        tone="warning"
        title={`${askerOf(first)} asks for a ${alertOf(first)}.`}
        actions={<OpenLink id={first.id} />}
      >
        <Waited since={first.madeAt} />
        {others.length > 0 && `\n${others.length} more:`}
        {others.map((request) => (
          <Link key={request.id} to={`/requests/${request.id}`} className={styles.other}>
            {askerOf(request)}, {eventName(request.draft.event)}
          </Link>
        ))}
      </Notice>
    )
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
      {incoming
        .filter(hasGoneWrong)
        .slice(0, MOST_NOTICES)
        .map((request) => (
          <GoneWrong key={request.id} request={request} />
        ))}
      <Asking requests={incoming.filter((request) => !hasGoneWrong(request))} />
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
