import { useQuery } from '@tanstack/react-query';
import { use, useState, type ComponentType, type ReactNode } from 'react';
import * as Now from 'temporal-polyfill/fns/Now';
import * as PlainDate from 'temporal-polyfill/fns/PlainDate';
import { listLog, MAX_LOG_PAGE_ENTRIES } from '@shared/api/log';
import type { OutputOf } from '@shared/api/request-for';
import type { LogKind } from '@shared/log/entry';
import { sundayOf } from '@shared/plans/required-tests/window';
import { TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { PrintButton } from '@web/components/print-button';
import { SignatureLines } from '@web/components/signature-lines';
import { TimeZone } from '@web/components/time';
import { call } from '@web/state/api';
import { useSession } from '@web/state/session';
import { dayIn, daysFilter } from './days';
import { LogTable } from './log-table';

const DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });

const KINDS: LogKind[] = ['alert-released', 'alert-refused', 'request-made', 'request-changed', 'request-refused'];

type Week = ReturnType<typeof daysFilter>;

/** Oldest first. */
async function readWeek(week: Week): Promise<OutputOf<typeof listLog>> {
  const pages = await Promise.all(
    KINDS.map((kind) => call(listLog, { query: { mode: 'live', kind, ...week, limit: MAX_LOG_PAGE_ENTRIES } })),
  );
  return {
    rows: pages.flatMap(({ rows }) => rows).sort((a, b) => a.seq - b.seq),
    more: pages.some(({ more }) => more),
    head: pages.map(({ head }) => head).reduce((newest, head) => (head.seq > newest.seq ? head : newest)),
  };
}

interface Props {
  /** Shows what was heard between two instants. */
  Heard: ComponentType<Week>;
}

/** A Sunday-to-Saturday week of live alerts, requests and refusals, to print and sign. */
export function WeeklyLog({ Heard }: Props): ReactNode {
  const { agency } = useSession();
  const timeZone = use(TimeZone);
  const [date = PlainDate.toBasicString(Now.plainDateISO(timeZone)), setDate] = useState<string>();
  const day = dayIn(date);
  const sunday = day && sundayOf(day);
  const saturday = sunday && PlainDate.addDays(sunday, 6);

  const week = daysFilter(sunday, saturday, timeZone);
  const log = useQuery({
    queryKey: [listLog.topic, 'week', week],
    queryFn: () => readWeek(week),
    enabled: sunday !== undefined,
  });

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
          lead={`Live alerts, requests and refusals, ${DAY.formatRange(new Date(PlainDate.toBasicString(sunday)), new Date(PlainDate.toBasicString(saturday)))}`}
        >
          <Loaded query={log}>
            {({ rows, more, head }) => (
              <>
                {rows.length > 0 ? (
                  <LogTable label="The week’s alerts" rows={rows} />
                ) : (
                  <Empty>No alert was released, requested or refused in this week.</Empty>
                )}
                {more && (
                  <Notice tone="warning">This week has too many entries to print whole. Export it as CSV.</Notice>
                )}
                <Heard from={week.from} until={week.until} />
                <small>
                  Newest entry when printed: <code>{`${head.seq}:${head.hash}`}</code>
                </small>
                <SignatureLines onScreen labels={['Reviewed by', 'Signature', 'Date']} />
              </>
            )}
          </Loaded>
        </Panel>
      )}
    </>
  );
}
