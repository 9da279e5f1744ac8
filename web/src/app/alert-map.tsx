import type { ReactNode } from 'react';
import type { Draft } from '@shared/alert/draft';
import type { StateGeography } from '@shared/geography/state';
import { AudienceMap } from '@web/components/map/audience-map';
import styles from './alert-map.module.css';

export function AlertMap({ geography, draft }: { geography: StateGeography; draft: Draft }): ReactNode {
  return (
    <div className={styles.frame}>
      <AudienceMap geography={geography} label="The area alerted" draft={draft} />
    </div>
  );
}
