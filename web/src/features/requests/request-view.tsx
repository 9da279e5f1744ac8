import { useEffect, type ReactNode } from 'react';
import { actOnRequest } from '@shared/api/requests';
import { criteriaFor } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { findAuthority } from '@shared/plans/standing';
import { publicFacts } from '@shared/requests/changes';
import { describeStep, lastStep } from '@shared/requests/progress';
import { CODEWORD_OUTCOMES, recordedFacts } from '@shared/requests/recorded-facts';
import type { AlertRequest } from '@shared/requests/request';
import { eventName } from '@shared/same/event-codes';
import { CallLink } from '@web/components/call-link';
import { History } from '@web/components/history';
import { Columns, Facts, Stack } from '@web/components/layout';
import { AreaMap } from '@web/components/map/area-map';
import { Notice } from '@web/components/notice';
import { Page, Panel } from '@web/components/page';
import { PrintButton } from '@web/components/print-button';
import { SignatureLines } from '@web/components/signature-lines';
import { Time } from '@web/components/time';
import { useAction } from '@web/state/api';
import { FccReport } from '@web/state/fcc-report';
import { useSession } from '@web/state/session';
import { ChangesPanel } from './changes-panel';
import { RequestActions } from './request-actions';
import { RequestProgress } from './request-progress';
import styles from './requests.module.css';
import { TheirRecording } from './their-recording';
import { useNumber } from './use-number';
import { useSides } from './use-sides';

interface Props {
  plan: Plan;
  request: AlertRequest;
}

/** In print, this is the request sheet. */
function Sheet({ plan, request }: Props): ReactNode {
  const { draft, from, to, reason, codeword, madeAt } = request;
  const number = useNumber(draft, to);
  const attested = criteriaFor(plan, draft.event).filter(({ id }) => draft.attested.includes(id));
  return (
    <Panel title="As requested">
      <Facts
        facts={{
          From: `${from.person}, ${from.agency}${from.agencyId === undefined ? ' (by phone)' : ''}`,
          'In the role of': draft.mode === 'practice' && findAuthority(plan, draft.authority)?.name,
          'Call back': <CallLink number={from.phone} />,
          To: number ? `${to.name}, ${number}` : to.name,
          Asked: <Time at={madeAt} />,
          [plan.requests ? 'Nature of the event' : 'Note']: reason,
          Codeword:
            to.agencyId === undefined && codeword === 'unchecked' ? 'Give it by phone' : CODEWORD_OUTCOMES[codeword],
          ...publicFacts(plan, draft),
          Recording: draft.recordingId && <TheirRecording id={draft.recordingId} />,
          'Spanish recording': draft.spanishRecordingId && <TheirRecording id={draft.spanishRecordingId} />,
          'Location codes': <code>{draft.locations.join(' ')}</code>,
          'The requester confirms': attested.length > 0 && attested.map(({ id, text }) => <p key={id}>{text}</p>),
        }}
      />
      <SignatureLines labels={['Signed', 'Phoned to', 'Time of call']} />
    </Panel>
  );
}

function StationRecord({ plan, request }: Props): ReactNode {
  const records = findAuthority(plan, request.to.authority)?.records;
  if (!records || !request.alert) return null;
  const { issuedAt } = request.alert;
  const facts = {
    ...recordedFacts(request, issuedAt),
    'Time of request': <Time at={request.madeAt} />,
    'Time of activation': <Time at={issuedAt} />,
  };
  return (
    <Panel title="The station’s record" lead={`${plan.citeAs}, ${records.section}`}>
      <Facts facts={facts} />
    </Panel>
  );
}

export function RequestView({ plan, request }: Props): ReactNode {
  const { id, draft, from, status, steps, codeword } = request;
  const { asks, answers, mayAct } = useSides()(request);
  const { person } = useSession();
  const { mutate } = useAction(actOnRequest);
  // In Practice her agency is on both sides, and only a colleague's look counts as opening it.
  const unseen = status === 'waiting' && answers && mayAct && steps[0]?.by.id !== person.id;
  const shown = request.answer ?? draft;

  useEffect(() => {
    if (unseen) mutate({ params: { id }, body: { type: 'open' } });
  }, [unseen, id, mutate]);

  return (
    <Page
      title={`${draft.mode === 'live' ? 'Request' : 'Practice request'}: ${eventName(draft.event)}`}
      lead={draft.mode === 'practice' && 'This is an exercise. Nothing here reaches another agency or the air.'}
      actions={
        <>
          <PrintButton />
          <RequestActions plan={plan} request={request} />
        </>
      }
    >
      <Stack className="screen-only">
        <RequestProgress request={request} />
        {asks && request.alert && (request.corrected || lastStep(request, 'reported-false')) && (
          <FccReport mode={draft.mode} falseAlert={request.alert} agency={from.agency} requestId={id} />
        )}
        {answers && codeword === 'unchecked' && status !== 'sent' && (
          <Notice tone="warning" title="The codeword was not checked.">
            Your agency has loaded no list. Call back at <CallLink number={from.phone} />, and check it against your
            paper copy.
          </Notice>
        )}
      </Stack>
      <Columns wide>
        <Stack>
          <ChangesPanel plan={plan} request={request} />
          <Sheet plan={plan} request={request} />
          <StationRecord plan={plan} request={request} />
        </Stack>
        <Stack className="screen-only">
          <div className={styles.map}>
            <AreaMap
              geography={plan.geography}
              label="The area requested"
              layers={[
                { label: request.answer ? 'As answered' : 'Requested', locations: shown.locations, tone: 'selected' },
              ]}
              shapes={shown.shapes}
            />
          </div>
          <Panel title="What happened">
            <History steps={steps.map((step) => ({ words: describeStep(step), at: step.at }))} />
          </Panel>
        </Stack>
      </Columns>
    </Page>
  );
}
