import { useState, type ReactNode } from 'react';
import { senderOf } from '@shared/accounts/agency';
import { getPlan } from '@shared/api/plans';
import { homeCounties } from '@shared/plans/choices';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { Row } from '@web/components/layout';
import { useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { SenderFields } from './sender-fields';

export function RoleDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { draft, edit } = useDraft();
  const [sender, setSender] = useState(() => senderOf(draft));
  const plan = useApi(getPlan, { params: { id: sender.plan } }).data;
  const isWhole = plan && sender.authority && (sender.county ?? !homeCounties(plan, sender.authority));

  function take(): void {
    edit({ ...sender, directedBy: undefined, ...(sender.plan !== draft.plan && { locations: [], shapes: undefined }) });
    onClose();
  }

  return (
    <Dialog title="Practice in another role" onClose={onClose}>
      <SenderFields sender={sender} onChange={setSender} />
      <Row>
        <Button variant="primary" disabled={!isWhole} onClick={take}>
          Take this role
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </Row>
    </Dialog>
  );
}
