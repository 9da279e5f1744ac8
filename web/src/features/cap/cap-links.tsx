import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
import { isForStationsAlone } from '@shared/alert/channel';
import { downloadCap } from '@shared/api/cap';
import { requestFor } from '@shared/api/request-for';
import { ButtonLink } from '@web/components/button';

/** A live alert as signed CAP, one file for each header. Practice is never signed. */
export function CapLinks({
  alert: { id, draft, headers },
}: {
  alert: Pick<Alert, 'id' | 'draft' | 'headers'>;
}): ReactNode {
  if (draft.mode !== 'live') return undefined;
  // Phones and weather radio share the file of a single header, and otherwise have one more.
  const parts = headers.length + (isForStationsAlone(draft) || headers.length === 1 ? 0 : 1);
  return Array.from({ length: parts }, (_, index) => (
    <ButtonLink key={index} reloadDocument to={requestFor(downloadCap, { params: { id, part: index + 1 } }).url}>
      <Download /> CAP{parts > 1 && ` ${index + 1} of ${parts}`}
    </ButtonLink>
  ));
}
