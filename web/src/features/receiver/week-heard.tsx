import type { ReactNode } from 'react';
import { listHeard, MAX_HEARD_LISTED } from '@shared/api/heard';
import { nameHeard } from '@shared/heard/read-heard';
import { Stack } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Table } from '@web/components/table';
import { Time } from '@web/components/time';
import { useApi } from '@web/state/api';
import { OriginBadge, Relays } from './origin';
import styles from './receiver.module.css';

/** The weekly log's part for what was received. Each is in the week in which it was heard, however late it was logged. */
export function WeekHeard({ from, until }: { from: string | undefined; until: string | undefined }): ReactNode {
  const query = useApi(listHeard, { query: { from, until, limit: MAX_HEARD_LISTED } });
  return (
    <Loaded query={query}>
      {({ alerts, more, hasReturnInput }) => {
        const aired = alerts.filter(({ origin }) => origin !== 'monitor').toReversed();
        if (aired.length === 0) return hasReturnInput && <Empty>No alert or test was heard in this week.</Empty>;
        return (
          <Stack>
            <h3>Heard on the air</h3>
            <Table label="The week’s alerts heard" columns={['Heard', 'What', 'Whose']}>
              {aired.map((alert) => (
                <tr key={alert.id}>
                  <td>
                    <Time at={alert.heardAt} />
                  </td>
                  <td>
                    <div className={styles.what}>
                      {nameHeard(alert.header)}
                      <code>{alert.header}</code>
                      <Relays alert={alert} />
                    </div>
                  </td>
                  <td>
                    <OriginBadge alert={alert} />
                  </td>
                </tr>
              ))}
            </Table>
            {more && <Notice tone="warning">More was heard than can be printed. Export the log as CSV.</Notice>}
          </Stack>
        );
      }}
    </Loaded>
  );
}
