import { UserPen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { senderOf } from '@shared/accounts/agency';
import type { Sender } from '@shared/alert/draft';
import { findAuthority } from '@shared/plans/standing';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { Row } from '@web/components/layout';
import { useDraft } from '@web/state/draft';
import styles from './practice-role.module.css';
import { SenderFields } from './sender-fields';

/** In Practice, anyone may take any role under any plan. */
export function PracticeRole(): ReactNode {
  const { plan, draft, edit } = useDraft();
  const [chosen, setChosen] = useState<Sender>();

  function take(sender: Sender): void {
    edit({ ...sender, directedBy: undefined, ...(sender.plan !== draft.plan && { locations: [], shapes: undefined }) });
    setChosen(undefined);
  }

  return (
    <>
      <Button variant="quiet" title="Change role" className={styles.role} onClick={() => setChosen(senderOf(draft))}>
        <UserPen />
        <span>
          Role: {findAuthority(plan, draft.authority)?.name}, {plan.geography.postal}
        </span>
      </Button>
      {chosen && (
        <Dialog title="Practice in another role" onClose={() => setChosen(undefined)}>
          <SenderFields sender={chosen} onChange={setChosen} />
          <Row>
            <Button variant="primary" disabled={!chosen.authority} onClick={() => take(chosen)}>
              Take this role
            </Button>
            <Button onClick={() => setChosen(undefined)}>Cancel</Button>
          </Row>
        </Dialog>
      )}
    </>
  );
}
