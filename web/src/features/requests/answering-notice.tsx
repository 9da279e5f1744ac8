import { useEffect, type ReactNode } from 'react';
import { Link } from 'react-router';
import { RECORDING_KEYS } from '@shared/alert/draft';
import { actOnRequest, getRequest } from '@shared/api/requests';
import { lacksRecord } from '@shared/requests/answer';
import { describeStatus, isOpen, lastStep } from '@shared/requests/progress';
import { Button, ButtonLink } from '@web/components/button';
import { CallLink } from '@web/components/call-link';
import { focusPage } from '@web/components/focus-page';
import { Notice } from '@web/components/notice';
import { useAction, useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useSession } from '@web/state/session';
import { Waited } from './waited';

function Answering({ id, reviewing }: { id: string; reviewing: boolean }): ReactNode {
  const { person } = useSession();
  const { draft, edit } = useDraft();
  const { data: request, error } = useApi(getRequest, { params: { id } });
  const { mutate } = useAction(actOnRequest);
  const hers = request !== undefined && isOpen(request) && lastStep(request, 'taken')?.by.id === person.id;

  // The requester sees the wording once it is ready for review, and so can still phone before it is sent.
  useEffect(() => {
    if (reviewing && hers) mutate({ params: { id }, body: { type: 'revise', draft } });
  }, [reviewing, hers, id, draft, mutate]);

  const keepApart = (): void => {
    edit({ requestId: undefined });
    focusPage();
  };
  const detach = <Button onClick={keepApart}>Keep as a separate alert</Button>;
  if (!request) return error && <Notice tone="warning" title={error.message} actions={detach} />;
  const { from, madeAt } = request;
  const link = <Link to={`/requests/${id}`}>the request from {from.agency}</Link>;
  if (!hers) {
    return (
      <Notice tone="warning" title={describeStatus(request)} actions={!isOpen(request) && detach}>
        <br />
        This draft cannot be sent as the answer to {link}.
      </Notice>
    );
  }
  return (
    <Notice tone="info">
      Answering {link}. Call back {from.person} at <CallLink number={from.phone} />.{' '}
      {Object.values(RECORDING_KEYS).some((key) => draft[key] !== undefined && draft[key] === request.draft[key]) &&
        'It is in their recorded voice, so listen before you send.'}{' '}
      <Waited since={madeAt} />
    </Notice>
  );
}

/** Says which request the draft answers, or that the plan wants one recorded. */
export function AnsweringNotice({ reviewing = false }: { reviewing?: boolean }): ReactNode {
  const { plan, draft, followUp } = useDraft();
  if (draft.requestId !== undefined) return <Answering id={draft.requestId} reviewing={reviewing} />;
  return (
    lacksRecord(plan, draft, followUp?.ready ?? false) && (
      <Notice
        tone="warning"
        title="The plan has you record who asked."
        actions={<ButtonLink to="/requests">Requests</ButtonLink>}
      >
        Take the request, or enter it as one that came by phone.
      </Notice>
    )
  );
}
