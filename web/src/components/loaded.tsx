import type { ReactNode } from 'react';
import { Button } from './button';
import styles from './loaded.module.css';
import { Notice } from './notice';
import { Page } from './page';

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

interface Query {
  error: Error | null;
  refetch: () => unknown;
}

export function LoadFailure({ query: { error, refetch } }: { query: Query }): ReactNode {
  return (
    error && (
      <Notice tone="failed" actions={<Button onClick={() => refetch()}>Try again</Button>}>
        {error.message}
      </Notice>
    )
  );
}

interface Props<Data> {
  query: Query & { data: Data | undefined };
  /** Where the data is a whole page: the title to show if it fails. */
  failedTitle?: string;
  children: (data: Data) => ReactNode;
}

/** A query's loading and failed states. Data that has once loaded stays on screen through a later failure. */
export function Loaded<Data>({ query, failedTitle, children }: Props<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Loading />;
  const notice = <LoadFailure query={query} />;
  return failedTitle === undefined ? (
    notice
  ) : (
    <Page narrow title={failedTitle}>
      {notice}
    </Page>
  );
}
