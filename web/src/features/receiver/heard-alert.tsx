import { use, type ReactNode } from 'react';
import { nameHeard, readHeard } from '@shared/heard/read-heard';
import { describeHeader } from '@shared/same/describe-header';
import { headerSchema } from '@shared/same/header';
import { Row } from '@web/components/layout';
import { Badge } from '@web/components/notice';
import { TimeZone } from '@web/components/time';
import styles from './receiver.module.css';
import type { PlaceName } from './use-place-name';

interface Props {
  alert: { header: string; cleanBursts: number; ended: boolean };
  when: ReactNode;
  /** A header names no year, so its time is read as the one nearest to this. */
  near: Date;
  placeName: PlaceName;
  badges?: ReactNode;
  children?: ReactNode;
}

export function HeardAlertItem({ alert, when, near, placeName, badges, children }: Props): ReactNode {
  const { header, cleanBursts, ended } = alert;
  const timeZone = use(TimeZone);
  const parts = readHeard(header);
  const hasTimes = parts !== undefined && /^\d+$/.test(parts.issued + parts.period);
  return (
    <li className={styles.alert}>
      <Row>
        <h3>{nameHeard(header)}</h3>
        {badges}
        <Badge tone={cleanBursts >= 2 ? 'good' : 'warning'}>{cleanBursts} of 3 bursts clean</Badge>
        <Badge tone={ended ? 'good' : 'warning'}>{ended ? 'EOM heard' : 'No EOM heard'}</Badge>
        {!headerSchema.safeParse(header).success && <Badge tone="warning">A field is not valid</Badge>}
        <small className={styles.when}>{when}</small>
      </Row>
      {hasTimes && <p>{describeHeader(parts, { placeName, now: near, timeZone })}</p>}
      <code>{header}</code>
      {children}
    </li>
  );
}
