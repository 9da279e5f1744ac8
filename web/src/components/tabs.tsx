import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import styles from './tabs.module.css';

export interface Tab {
  to: string;
  label: ReactNode;
  /** True where the tab is current only on its own address, and not on those beneath it. */
  end?: boolean;
}

/** Links to pages, with the current one marked. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  return (
    <nav aria-label={label} className={`${styles.tabs} screen-only`}>
      {tabs.map(({ to, end, label }) => (
        <NavLink key={to} to={to} end={end}>
          {label}
        </NavLink>
      ))}
    </nav>
  );
}
