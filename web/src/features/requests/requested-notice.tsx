import type { ReactNode } from 'react';
import { getRequest } from '@shared/api/requests';
import { describeStatus, fellShort, wasDeclined } from '@shared/requests/progress';
import { ButtonLink } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';

/** On the page of an alert for other channels: how its request for stations stands. */
export function RequestedNotice({ id }: { id: string }): ReactNode {
  const request = useApi(getRequest, { params: { id } }).data;
  if (!request) return null;
  const { to, status } = request;
  const tone = fellShort(request) || wasDeclined(request) ? 'warning' : status === 'sent' ? 'good' : 'info';
  return (
    <Notice
      tone={tone}
      title={`Stations, through ${to.name}:`}
      actions={<ButtonLink to={`/requests/${id}`}>The request</ButtonLink>}
    >
      {describeStatus(request)}.
    </Notice>
  );
}
