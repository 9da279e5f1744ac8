import type { ReactNode } from 'react';
import { Button } from './button';
import styles from './loaded.module.css';
import { Notice } from './notice';

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.empty}>{children}</p>;
}

export function Loading(): ReactNode {
  return (
    <p role="status" className={styles.loading}>
      Loading…
    </p>
  );
}

interface Props<Data> {
  query: { data: Data | undefined; error: Error | null; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** A query's loading and failed states. Data that has once loaded stays on screen through a later failure. */
export function Loaded<Data>({ query: { data, error, refetch }, children }: Props<Data>): ReactNode {
  if (data !== undefined) return children(data);
  if (!error) return <Loading />;
  return (
    <Notice tone="failed" actions={<Button onClick={() => refetch()}>Try again</Button>}>
      {error.message}
    </Notice>
  );
}
