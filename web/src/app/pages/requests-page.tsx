import type { ReactNode } from 'react';
import { Route, Routes, useParams } from 'react-router';
import { getPlan } from '@shared/api/plans';
import { getRequest } from '@shared/api/requests';
import type { AlertRequest } from '@shared/requests/request';
import { Loaded } from '@web/components/loaded';
import { Inbox } from '@web/features/requests/inbox';
import { RequestView } from '@web/features/requests/request-view';
import { useApi } from '@web/state/api';

/** Each step is pushed. Who is signed in, and how the alert fares, are polled for. */
const POLL_MS = 2000;
const FAILED = 'This request could not be shown';

function UnderItsPlan({ request }: { request: AlertRequest }): ReactNode {
  const query = useApi(getPlan, { params: { id: request.draft.plan } });
  return (
    <Loaded query={query} failedTitle={FAILED}>
      {(plan) => <RequestView plan={plan} request={request} />}
    </Loaded>
  );
}

function OneRequest(): ReactNode {
  const { id = '' } = useParams();
  const query = useApi(getRequest, { params: { id } }, { refetchInterval: POLL_MS });
  return (
    <Loaded query={query} failedTitle={FAILED}>
      {(request) => <UnderItsPlan key={id} request={request} />}
    </Loaded>
  );
}

export function RequestsPage(): ReactNode {
  return (
    <Routes>
      <Route index element={<Inbox />} />
      <Route path=":id" element={<OneRequest />} />
    </Routes>
  );
}
