import { useState, type ReactNode } from 'react';
import { listLog, MAX_LOG_PAGE_ENTRIES } from '@shared/api/log';
import { TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { PrintButton } from '@web/components/print-button';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';
import { dateOf, midnight } from './days';
import { LogTable } from './log-table';
import styles from './log.module.css';

const DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'long' });

/** A Sunday-to-Saturday week of live alerts and refusals, to print and sign. */
export function WeeklyLog(): ReactNode {
  const { agency } = useSession();
  const [date, setDate] = useState(() => dateOf(new Date()));
  const dayOfWeek = (day: number): Date | undefined => midnight(date, day - (midnight(date)?.getDay() ?? 0));
  const [sunday, saturday] = [dayOfWeek(0), dayOfWeek(6)];

  const week = {
    mode: 'live',
    from: sunday?.toISOString(),
    until: dayOfWeek(7)?.toISOString(),
    limit: MAX_LOG_PAGE_ENTRIES,
  } as const;
  const choices = { enabled: sunday !== undefined };
  const released = useApi(listLog, { query: { ...week, kind: 'alert-released' } }, choices);
  const refused = useApi(listLog, { query: { ...week, kind: 'alert-refused' } }, choices);

  return (
    <>
      <Row ends className="screen-only">
        <TextField label="Week of" type="date" value={date} onChange={({ target }) => setDate(target.value)} />
        <PrintButton />
      </Row>
      {sunday && saturday && (
        <Panel title={`${agency.name}: weekly EAS log`} lead={DAY.formatRange(sunday, saturday)}>
          <Loaded query={refused}>
            {(refusals) => (
              <Loaded query={released}>
                {({ rows, more, head }) => {
                  const entries = [...rows, ...refusals.rows].sort((a, b) => a.seq - b.seq);
                  return (
                    <>
                      {entries.length > 0 ? (
                        <LogTable label="The week’s alerts" rows={entries} />
                      ) : (
                        <Empty>No alert was released or refused in this week.</Empty>
                      )}
                      {(more || refusals.more) && (
                        <Notice tone="warning">This week has too many entries to print whole. Export it as CSV.</Notice>
                      )}
                      <small>
                        Newest entry when printed: <code>{`${head.seq}:${head.hash}`}</code>
                      </small>
                      <div className={styles.signature}>
                        <span>Reviewed by</span>
                        <span>Signature</span>
                        <span>Date</span>
                      </div>
                    </>
                  );
                }}
              </Loaded>
            )}
          </Loaded>
        </Panel>
      )}
    </>
  );
}
