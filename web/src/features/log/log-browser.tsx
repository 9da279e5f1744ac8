import { Download } from 'lucide-react';
import { use, useDeferredValue, useRef, useState, type ReactNode } from 'react';
import type { Mode } from '@shared/alert/draft';
import { exportLog, listLog } from '@shared/api/log';
import { requestFor } from '@shared/api/request-for';
import { LOG_KINDS, logKindSchema } from '@shared/log/entry';
import { counted } from '@shared/text/words';
import { Button, ButtonLink } from '@web/components/button';
import { SelectField, TextField } from '@web/components/field';
import { Row, Stack } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { TimeZone } from '@web/components/time';
import { useApi } from '@web/state/api';
import { dayIn, daysFilter } from './days';
import { LogTable } from './log-table';
import styles from './log.module.css';

const ALERTS = { search: '', kind: 'alert-released', from: '', to: '' };

export function LogBrowser({ mode }: { mode: Mode }): ReactNode {
  const [typed, setTyped] = useState(ALERTS);
  /** The first entry below each page that has been turned. */
  const [turned, setTurned] = useState<number[]>([]);
  const results = useRef<HTMLDivElement>(null);
  const { search, kind, from, to } = useDeferredValue(typed);
  const filter = {
    mode,
    search: search || undefined,
    kind: logKindSchema.safeParse(kind).data,
    ...daysFilter(dayIn(from), dayIn(to), use(TimeZone)),
  };
  const query = useApi(listLog, { query: { ...filter, before: turned.at(-1) } }, { keepPrevious: true });

  function change(changes: Partial<typeof ALERTS>): void {
    setTyped({ ...typed, ...changes });
    setTurned([]);
  }

  /** The buttons that call this are beneath the entries, or about to go. */
  function readFromTop(): void {
    results.current?.focus({ preventScroll: true });
    results.current?.parentElement?.scrollIntoView();
  }

  function turn(pages: number[]): void {
    setTurned(pages);
    readFromTop();
  }

  function searchEverything(): void {
    change({ kind: '' });
    readFromTop();
  }

  const field = (
    name: keyof typeof ALERTS,
  ): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
    value: typed[name],
    onChange: ({ target }) => change({ [name]: target.value }),
  });
  const unfiltered = kind === ALERTS.kind && !search && !from && !to;

  return (
    <>
      <Row ends>
        <TextField label="Search" type="search" maxLength={200} className={styles.search} {...field('search')} />
        <SelectField label="Show" {...field('kind')}>
          <option value="">Everything</option>
          {Object.entries(LOG_KINDS).map(([value, { label }]) => (
            <option key={value} value={value}>
              {value === ALERTS.kind ? 'Alerts' : label}
            </option>
          ))}
        </SelectField>
        <TextField label="From" type="date" {...field('from')} />
        <TextField label="To" type="date" {...field('to')} />
        <ButtonLink reloadDocument download to={requestFor(exportLog, { query: filter }).url}>
          <Download /> Export CSV
        </ButtonLink>
      </Row>
      <Loaded query={query}>
        {({ rows, more }) => (
          <Stack ref={results} tabIndex={-1}>
            <p role="status" className="visually-hidden">
              {counted(rows.length, 'entry', 'entries')} shown{more && ', and there are older ones'}.
            </p>
            {rows.length > 0 ? (
              <LogTable label="Log" rows={rows} />
            ) : (
              <Empty>
                {unfiltered
                  ? `No ${mode} alert has been released yet.`
                  : `No ${kind === ALERTS.kind ? 'alert' : 'entry'} matches.`}{' '}
                {kind && <Button onClick={searchEverything}>{search ? 'Search' : 'Show'} everything</Button>}
              </Empty>
            )}
            {(more || turned.length > 0) && (
              <Row>
                <Button disabled={turned.length === 0} onClick={() => turn(turned.slice(0, -1))}>
                  Newer
                </Button>
                <Button disabled={!more} onClick={() => turn([...turned, rows.at(-1)?.seq ?? 0])}>
                  Older
                </Button>
              </Row>
            )}
          </Stack>
        )}
      </Loaded>
    </>
  );
}
