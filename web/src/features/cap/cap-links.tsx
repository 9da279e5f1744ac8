import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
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
  return headers.map((header, index) => (
    <ButtonLink key={header} reloadDocument to={requestFor(downloadCap, { params: { id, part: index + 1 } }).url}>
      <Download /> CAP{headers.length > 1 && ` ${index + 1} of ${headers.length}`}
    </ButtonLink>
  ));
}
