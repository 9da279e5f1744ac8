import { GraduationCap, RadioTower } from 'lucide-react';
import type { ReactNode } from 'react';
import { LIVE_ROLES } from '@shared/accounts/roles';
import { chooseMode } from '@shared/api/session';
import { FailureNotice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { useHolds, useSession } from '@web/state/session';
import styles from './mode-choice.module.css';

/** Neither is the default, and neither has the focus. */
export function ModeChoice({ onChosen }: { onChosen: () => unknown }): ReactNode {
  const { agency } = useSession();
  const mayGoLive = useHolds(LIVE_ROLES);
  const choose = useAction(chooseMode, onChosen);
  return (
    <>
      <div className={styles.choices}>
        <button data-mode="live" disabled={!mayGoLive} onClick={() => choose.mutate({ body: { mode: 'live' } })}>
          <span className={styles.name}>
            <RadioTower /> LIVE
          </span>
          <strong>Send a real alert</strong>
          {mayGoLive
            ? `As ${agency.name}. What you transmit reaches the public.`
            : 'Your account has no role in Live. Ask your administrator.'}
        </button>
        <button data-mode="practice" onClick={() => choose.mutate({ body: { mode: 'practice' } })}>
          <span className={styles.name}>
            <GraduationCap /> PRACTICE
          </span>
          <strong>Rehearse an alert</strong>
          In any role, under any plan. It plays only on your own headphones or speakers.
        </button>
      </div>
      <FailureNotice error={choose.error} />
    </>
  );
}
