import { use, useMemo, type ReactNode } from 'react';
import { TimeZone } from '@web/components/time';
import { useNow } from '@web/state/now';
import styles from './banner.module.css';

/** The time in the agency's zone, which its messages speak of, and in UTC, which its headers carry. */
export function Clock(): ReactNode {
  const now = useNow(1000);
  const timeZone = use(TimeZone);
  const local = useMemo(
    () => new Intl.DateTimeFormat('en-US', { hour: 'numeric', minute: '2-digit', timeZoneName: 'short', timeZone }),
    [timeZone],
  );
  const instant = now.toISOString();
  return (
    <p className={styles.clock}>
      <time dateTime={instant}>{local.format(now)}</time> <time dateTime={instant}>{instant.slice(11, 19)} UTC</time>
    </p>
  );
}
