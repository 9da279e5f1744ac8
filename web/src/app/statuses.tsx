import type { ReactNode } from 'react';
import { ReadinessStatus } from '@web/features/readiness/readiness-status';
import { ChainStatus } from '@web/features/sound/chain-status';
import styles from './banner.module.css';

export function Statuses(): ReactNode {
  return (
    <div className={styles.statuses}>
      <ChainStatus />
      <ReadinessStatus />
    </div>
  );
}
