import type { ReactNode } from 'react';
import { listHeard } from '@shared/api/heard';
import type { HeardAlert } from '@shared/heard/heard-alert';
import { readHeard } from '@shared/heard/read-heard';
import { isTestEvent } from '@shared/same/event-codes';
import { ButtonLink } from '@web/components/button';
import { Empty } from '@web/components/loaded';
import { Panel } from '@web/components/page';
import { useApi } from '@web/state/api';
import { useNow } from '@web/state/now';
import { LoggedItems } from './logged-items';
import styles from './receiver.module.css';

const MOST_LISTED = 200;
const POLL_MS = 10_000;

/** Where it warns the public. The studio's own account of an alert that it sent knows better than a header does. */
function areaWarned({ header, alertId, expiresAt }: HeardAlert, now: Date): string[] {
  const parts = readHeard(header);
  return parts && alertId === null && !isTestEvent(parts.event) && new Date(expiresAt) > now ? parts.locations : [];
}

/** What the board shows of the air. Nothing in Practice, or for an agency with no return input. */
export function useHeardOnBoard(live: boolean): { locations: string[]; panel: ReactNode } | undefined {
  const query = { current: 'true', limit: MOST_LISTED };
  const { data } = useApi(listHeard, { query }, { enabled: live, refetchInterval: POLL_MS });
  const now = useNow(POLL_MS);
  const aired = data?.alerts.filter(({ origin }) => origin !== 'monitor') ?? [];
  if (!live || (aired.length === 0 && !data?.hasReturnInput)) return undefined;
  const warns = (alert: HeardAlert): number => Number(areaWarned(alert, now).length > 0);
  return {
    locations: [...new Set(aired.flatMap((alert) => areaWarned(alert, now)))],
    panel: (
      <Panel
        title="Heard on the air"
        lead="In the last day, or not yet expired."
        actions={
          <ButtonLink variant="quiet" to="/monitor">
            Receiver
          </ButtonLink>
        }
      >
        {aired.length === 0 ? (
          <Empty>Nothing has been heard.</Empty>
        ) : (
          <ol aria-label="Alerts heard" className={styles.alerts}>
            <LoggedItems alerts={aired.toSorted((a, b) => warns(b) - warns(a))} />
          </ol>
        )}
      </Panel>
    ),
  };
}
