import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import styles from './tabs.module.css';

export interface Tab {
  to: string;
  label: ReactNode;
  /** Addresses with no tab of their own, on which this one is marked. */
  also?: readonly string[];
}

/** Links to pages, with the current one marked. Where one tab's address lies beneath another's, list it later. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  const { pathname } = useLocation();
  const current = tabs.findLast(({ to, also = [] }) =>
    [to, ...also].some((path) => `${pathname}/`.startsWith(`${path}/`)),
  );
  return (
    <nav aria-label={label} className={`${styles.tabs} screen-only`}>
      {tabs.map((tab) => (
        <Link key={tab.to} to={tab.to} aria-current={tab === current ? 'page' : undefined}>
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
