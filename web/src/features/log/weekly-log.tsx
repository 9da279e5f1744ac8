import { use, useState, type ComponentType, type ReactNode } from 'react';
import * as Now from 'temporal-polyfill/fns/Now';
import * as PlainDate from 'temporal-polyfill/fns/PlainDate';
import { listLog, MAX_LOG_PAGE_ENTRIES } from '@shared/api/log';
import { sundayOf } from '@shared/plans/required-tests/window';
import { TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { PrintButton } from '@web/components/print-button';
import { SignatureLines } from '@web/components/signature-lines';
import { TimeZone } from '@web/components/time';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';
import { dayIn, daysFilter } from './days';
import { LogTable } from './log-table';

const DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });

interface Props {
  /** Shows what was heard between two instants. */
  Heard: ComponentType<ReturnType<typeof daysFilter>>;
}

/** A Sunday-to-Saturday week of live alerts and refusals, to print and sign. */
export function WeeklyLog({ Heard }: Props): ReactNode {
  const { agency } = useSession();
  const timeZone = use(TimeZone);
  const [date = PlainDate.toBasicString(Now.plainDateISO(timeZone)), setDate] = useState<string>();
  const day = dayIn(date);
  const sunday = day && sundayOf(day);
  const saturday = sunday && PlainDate.addDays(sunday, 6);

  const week = { mode: 'live', ...daysFilter(sunday, saturday, timeZone), limit: MAX_LOG_PAGE_ENTRIES } as const;
  const choices = { enabled: sunday !== undefined };
  const released = useApi(listLog, { query: { ...week, kind: 'alert-released' } }, choices);
  const refused = useApi(listLog, { query: { ...week, kind: 'alert-refused' } }, choices);

  return (
    <>
      <Row ends className="screen-only">
        <TextField label="Week of" type="date" value={date} onChange={({ target }) => setDate(target.value)} />
        <PrintButton />
      </Row>
      {!sunday && <Empty>Choose any day of the week to show.</Empty>}
      {sunday && saturday && (
        <Panel
          title={`${agency.name}: weekly EAS log`}
          lead={`Live alerts and refusals, ${DAY.formatRange(new Date(PlainDate.toBasicString(sunday)), new Date(PlainDate.toBasicString(saturday)))}`}
        >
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
                      <Heard from={week.from} until={week.until} />
                      <small>
                        Newest entry when printed: <code>{`${head.seq}:${head.hash}`}</code>
                      </small>
                      <SignatureLines onScreen labels={['Reviewed by', 'Signature', 'Date']} />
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
