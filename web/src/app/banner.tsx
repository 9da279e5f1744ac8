import { GraduationCap, RadioTower } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useSession } from '@web/state/session';
import styles from './banner.module.css';
import { Clock } from './clock';
import { Statuses } from './statuses';

/** Names the mode on every screen. On a phone, `menu` stands for all else that it holds. */
export function Banner({ menu }: { menu?: ReactNode }): ReactNode {
  const { mode } = useSession();
  return (
    <div className={styles.banner} data-mode={mode} data-brief={menu ? true : undefined}>
      <p role="status" className={styles.mode}>
        {mode === 'live' && (
          <>
            <RadioTower /> <strong>LIVE:</strong> alerts sent here reach the public
          </>
        )}
        {mode === 'practice' && (
          <>
            <GraduationCap /> <strong>PRACTICE:</strong> nothing here reaches the air
          </>
        )}
        {mode === undefined && <strong>EAS Studio</strong>}
      </p>
      {menu ?? <Link to="/mode">{mode ? 'Change mode' : 'Choose Live or Practice'}</Link>}
      <div className={styles.desk}>
        <Statuses />
        <Clock />
      </div>
    </div>
  );
}
