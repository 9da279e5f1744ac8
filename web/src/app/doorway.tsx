import type { ReactNode } from 'react';
import { classNames } from '@web/components/class-names';
import { Panel } from '@web/components/page';
import styles from './doorway.module.css';

interface Props {
  title: string;
  lead?: string;
  wide?: boolean;
  children: ReactNode;
}

/** The frame of the screens that come before sign-in. */
export function Doorway({ title, lead, wide, children }: Props): ReactNode {
  return (
    <main className={classNames(styles.doorway, wide && styles.wide)}>
      <title>{`${title} – EAS Studio`}</title>
      <h1>
        <img src="/icon.svg" alt="" width={32} height={32} /> EAS Studio
      </h1>
      <Panel title={title} lead={lead}>
        {children}
      </Panel>
      <small>Not FCC-certified: it plays into a certified encoder.</small>
    </main>
  );
}
