import { useMemo, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { listRequests } from '@shared/api/requests';
import { callersOf } from '@shared/requests/answer';
import { awaitsCorrection, describeStatus, fellShort, isOpen } from '@shared/requests/progress';
import type { AlertRequest } from '@shared/requests/request';
import { eventName } from '@shared/same/event-codes';
import { Button } from '@web/components/button';
import { Empty, Loaded } from '@web/components/loaded';
import { Badge } from '@web/components/notice';
import { Page } from '@web/components/page';
import { Table } from '@web/components/table';
import { Time } from '@web/components/time';
import { useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useHolds } from '@web/state/session';
import { PhonedDialog } from './phoned-dialog';
import { Waited } from './waited';

const OUTCOME_POLL_MS = 5000;

function Standing({ request }: { request: AlertRequest }): ReactNode {
  if (request.corrected) return <Badge>False, and corrected</Badge>;
  if (awaitsCorrection(request)) return <Badge tone="failed">Reported false</Badge>;
  if (fellShort(request)) return <Badge tone="failed">May not have gone out in full</Badge>;
  if (isOpen(request)) return <Badge tone="warning">{describeStatus(request)}</Badge>;
  return request.status === 'sent' ? <Badge tone="good">{describeStatus(request)}</Badge> : describeStatus(request);
}

function RequestTable({ requests }: { requests: AlertRequest[] }): ReactNode {
  // Whoever has waited longest comes first.
  const ordered = [...requests.filter(isOpen).toReversed(), ...requests.filter((request) => !isOpen(request))];
  return (
    <Table label="Requests" columns={['Alert', 'From', 'To', 'Status', 'Asked']}>
      {ordered.map((request) => (
        <tr key={request.id}>
          <td>
            <Link to={`/requests/${request.id}`}>{eventName(request.draft.event)}</Link>
          </td>
          <td>
            {request.from.agency} <small>({request.from.person})</small>
          </td>
          <td>{request.to.name}</td>
          <td>
            <Standing request={request} />
          </td>
          <td>{isOpen(request) ? <Waited since={request.madeAt} /> : <Time at={request.madeAt} />}</td>
        </tr>
      ))}
    </Table>
  );
}

export function Inbox(): ReactNode {
  const { plan, draft } = useDraft();
  const { mode } = draft;
  const callers = useMemo(() => callersOf(plan, draft), [plan, draft]);
  const isAsked = callers.length > 0;
  const [phoned, setPhoned] = useState(false);
  const mayAct = useHolds(['originator']) || mode === 'practice';
  const query = useApi(listRequests, { query: { mode } }, { refetchInterval: OUTCOME_POLL_MS });
  return (
    <Page
      title={mode === 'live' ? 'Requests' : 'Practice requests'}
      lead={mode === 'practice' && 'These stay within your agency. You or a colleague play the agency that is asked.'}
      actions={mayAct && isAsked && <Button onClick={() => setPhoned(true)}>Enter a request by phone</Button>}
    >
      <Loaded query={query}>
        {(requests) =>
          requests.length > 0 ? (
            <RequestTable requests={requests} />
          ) : (
            <Empty>
              No requests yet.{' '}
              {isAsked
                ? 'One that arrives is shown on every page.'
                : 'To make one, compose the alert: the plan decides who is asked.'}
            </Empty>
          )
        }
      </Loaded>
      {phoned && <PhonedDialog callers={callers} onClose={() => setPhoned(false)} />}
    </Page>
  );
}
