import { Download } from 'lucide-react';
import { useDeferredValue, useState, type ReactNode } from 'react';
import type { Mode } from '@shared/alert/draft';
import { exportLog, listLog } from '@shared/api/log';
import { requestFor } from '@shared/api/request-for';
import { LOG_KINDS, logKindSchema } from '@shared/log/entry';
import { Button, ButtonLink } from '@web/components/button';
import { SelectField, TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { Empty, Loaded } from '@web/components/loaded';
import { useApi } from '@web/state/api';
import { midnight } from './days';
import { LogTable } from './log-table';
import styles from './log.module.css';

const ALERTS = { search: '', kind: 'alert-released', from: '', to: '' };

export function LogBrowser({ mode }: { mode: Mode }): ReactNode {
  const [typed, setTyped] = useState(ALERTS);
  /** The first entry below each page that has been turned. */
  const [turned, setTurned] = useState<number[]>([]);
  const { search, kind, from, to } = useDeferredValue(typed);
  const filter = {
    mode,
    search: search || undefined,
    kind: logKindSchema.safeParse(kind).data,
    from: midnight(from)?.toISOString(),
    until: midnight(to, 1)?.toISOString(),
  };
  const query = useApi(listLog, { query: { ...filter, before: turned.at(-1) } }, { keepPrevious: true });

  const field = (
    name: keyof typeof ALERTS,
  ): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
    value: typed[name],
    onChange({ target }) {
      setTyped({ ...typed, [name]: target.value });
      setTurned([]);
    },
  });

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
          <>
            {rows.length > 0 ? (
              <LogTable label="Log" rows={rows} />
            ) : (
              <Empty>{typed === ALERTS ? `No ${mode} alert has been released yet.` : 'No entry matches.'}</Empty>
            )}
            {(more || turned.length > 0) && (
              <Row>
                <Button disabled={turned.length === 0} onClick={() => setTurned(turned.slice(0, -1))}>
                  Newer
                </Button>
                <Button disabled={!more} onClick={() => setTurned([...turned, rows.at(-1)?.seq ?? 0])}>
                  Older
                </Button>
              </Row>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}
