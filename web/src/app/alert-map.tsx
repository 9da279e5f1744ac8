import type { ReactNode } from 'react';
import type { Draft } from '@shared/alert/draft';
import type { StateGeography } from '@shared/geography/state';
import { AreaMap } from '@web/components/map/area-map';
import styles from './alert-map.module.css';

export function AlertMap({ geography, draft }: { geography: StateGeography; draft: Draft }): ReactNode {
  return (
    <div className={styles.frame}>
      <AreaMap
        geography={geography}
        label="The area alerted"
        layers={[{ label: 'Alerted', locations: draft.locations, tone: 'selected' }]}
        shapes={draft.shapes}
      />
    </div>
  );
}
