import { UserPen } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { findAuthority } from '@shared/plans/standing';
import { Button } from '@web/components/button';
import { useDraft } from '@web/state/draft';
import styles from './practice-role.module.css';

const RoleDialog = lazy(async () => ({ default: (await import('./role-dialog')).RoleDialog }));

/** In Practice, anyone may take any role under any plan. */
export function PracticeRole(): ReactNode {
  const { plan, draft } = useDraft();
  const [choosing, setChoosing] = useState(false);
  return (
    <>
      <Button variant="quiet" title="Change role" className={styles.role} onClick={() => setChoosing(true)}>
        <UserPen />
        <span>
          Role: {findAuthority(plan, draft.authority)?.name}, {plan.geography.postal}
        </span>
      </Button>
      <Suspense>{choosing && <RoleDialog onClose={() => setChoosing(false)} />}</Suspense>
    </>
  );
}
