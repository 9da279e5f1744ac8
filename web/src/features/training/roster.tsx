import { zodResolver } from '@hookform/resolvers/zod';
import { use, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { Link } from 'react-router';
import { drillIntervalSchema, getRoster, INSTRUCTORS, setDrillInterval } from '@shared/api/training';
import { counted } from '@shared/text/words';
import { TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Loaded } from '@web/components/loaded';
import { Badge } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { PrintButton } from '@web/components/print-button';
import { Table } from '@web/components/table';
import { TimeZone } from '@web/components/time';
import { useAction, useApi } from '@web/state/api';
import { useHolds, useSession } from '@web/state/session';
import { ResultBadge } from './result-badge';
import styles from './training.module.css';

function IntervalForm({ intervalDays }: { intervalDays: number }): ReactNode {
  const form = useForm({ resolver: zodResolver(drillIntervalSchema), defaultValues: { intervalDays } });
  const save = useAction(setDrillInterval);
  return (
    <details className="screen-only">
      <summary>Change how often</summary>
      <Form form={form} action={save} submit="Save" onSubmit={(body) => save.mutate({ body })}>
        <TextField
          label="Days between drills"
          type="number"
          className={styles.short}
          {...bind(form, 'intervalDays', { valueAsNumber: true })}
        />
      </Form>
    </details>
  );
}

export function Roster(): ReactNode {
  const { agency } = useSession();
  const instructs = useHolds(INSTRUCTORS);
  const day = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: use(TimeZone) });
  return (
    <Loaded query={useApi(getRoster, {})}>
      {({ intervalDays, people }) => (
        <Panel
          title={`Roster of ${agency.name}`}
          lead={`Everyone is to finish a drill every ${counted(intervalDays, 'day')}. As of ${day.format()}.`}
          actions={<PrintButton />}
        >
          <Table label="Roster" columns={['Person', 'Standing', 'Last practiced', 'Scenario', 'Result', 'Drills']}>
            {people.map(({ id, name, overdue, dueAt, latest, finished }) => (
              <tr key={id}>
                <td>
                  <Link to={`/training/record/${id}`}>{name}</Link>
                </td>
                <td>{overdue ? <Badge tone="warning">Overdue</Badge> : `Due ${day.format(new Date(dueAt ?? ''))}`}</td>
                <td>{latest ? day.format(new Date(latest.startedAt)) : 'Never'}</td>
                <td>{latest?.title}</td>
                <td>
                  <ResultBadge drill={latest} />
                </td>
                <td>{finished}</td>
              </tr>
            ))}
          </Table>
          {instructs && <IntervalForm intervalDays={intervalDays} />}
        </Panel>
      )}
    </Loaded>
  );
}
