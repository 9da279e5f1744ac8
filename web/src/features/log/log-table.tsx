import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Accounted } from '@shared/alert/account';
import { describeSecondPerson, type Alert } from '@shared/alert/alert';
import { channelsOf, describeChannels, goesTo } from '@shared/alert/channel';
import { statusByPlace } from '@shared/alert/in-force';
import { describeAlertKind } from '@shared/alert/kind';
import { phoneTexts } from '@shared/alert/phone';
import type { LogRow } from '@shared/api/log';
import { LOG_KINDS } from '@shared/log/entry';
import { Badge, Notice } from '@web/components/notice';
import { Table } from '@web/components/table';
import { Time } from '@web/components/time';
import styles from './log.module.css';
import { Outcome } from './outcome';

function AlertCell({ alert }: { alert: Accounted<Alert> }): ReactNode {
  const { id, draft, area, headers, secondPerson, warnings } = alert;
  const parts = statusByPlace(alert);
  const later = parts.filter(({ by }) => by);
  const extentOf = (words: string): string => {
    const channels = channelsOf({ channels: later.flatMap((part) => (part.words === words ? part.channels : [])) });
    if (channels.length < channelsOf(draft).length) return `, on ${describeChannels(channels)}`;
    return parts.some((part) => part.words !== words) ? ', in part of its area' : '';
  };
  return (
    <div className={styles.alert}>
      <span>
        <Link to={`/alerts/${id}`}>{describeAlertKind(draft)}</Link> for {area}
      </span>
      {[...new Set(later.map(({ words }) => words))].map((words) => (
        <strong key={words}>
          {words}
          {extentOf(words)}
        </strong>
      ))}
      {headers.length > 0 && <code>{headers.join('\n')}</code>}
      {goesTo(draft, 'phones') && <small>“{phoneTexts(draft).short}”</small>}
      {warnings.some(({ field }) => field === 'plan') && <small>No state plan was checked.</small>}
      {secondPerson.kind === 'approved' && <small>{describeSecondPerson(secondPerson)}</small>}
      {secondPerson.kind === 'alone' && <Notice tone="warning" title={describeSecondPerson(secondPerson)} />}
    </div>
  );
}

export function LogTable({ label, rows }: { label: string; rows: LogRow[] }): ReactNode {
  return (
    <Table label={label} columns={['Entry', 'Time', 'Who', 'What', 'Outcome']}>
      {rows.map(({ seq, at, person, kind, summary, alert }) => (
        <tr key={seq}>
          <td>{seq}</td>
          <td>
            <Time at={at} />
          </td>
          <td>{person}</td>
          <td className={styles.what}>{alert ? <AlertCell alert={alert} /> : summary}</td>
          <td className={styles.outcome}>
            {alert ? (
              <Outcome alert={alert} />
            ) : (
              <Badge tone={/refused|failed/.test(kind) ? 'warning' : undefined}>{LOG_KINDS[kind].label}</Badge>
            )}
          </td>
        </tr>
      ))}
    </Table>
  );
}
