import { GraduationCap, RadioTower } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ReadinessStatus } from '@web/features/readiness/readiness-status';
import { ChainStatus } from '@web/features/sound/chain-status';
import { useNow } from '@web/state/now';
import { useSession } from '@web/state/session';
import styles from './shell.module.css';

function Clock(): ReactNode {
  const now = useNow(1000).toISOString();
  return <time dateTime={now}>{now.slice(11, 19)} UTC</time>;
}

export function Banner(): ReactNode {
  const { mode, agency } = useSession();
  return (
    <div className={styles.banner} data-mode={mode}>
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
      <Link to="/mode">{mode ? 'Change mode' : 'Choose Live or Practice'}</Link>
      <div className={styles.desk}>
        <b>{agency.name}</b>
        <div className={styles.statuses}>
          <ChainStatus />
          <ReadinessStatus />
        </div>
        <Clock />
      </div>
    </div>
  );
}
