import { use, type ReactNode } from 'react';
import { describeHeader } from '@shared/same/describe-header';
import { eventName } from '@shared/same/event-codes';
import { headerSchema, splitHeader } from '@shared/same/header';
import { Row } from '@web/components/layout';
import { Badge } from '@web/components/notice';
import { TimeZone } from '@web/components/time';
import styles from './receiver.module.css';

export type PlaceName = (location: string) => string;

interface Props {
  alert: { header: string; cleanBursts: number; ended: boolean };
  when: ReactNode;
  /** A header names no year, so its time is read as the one nearest to this. */
  near: Date;
  placeName: PlaceName;
}

export function HeardAlertItem({ alert: { header, cleanBursts, ended }, when, near, placeName }: Props): ReactNode {
  const timeZone = use(TimeZone);
  const parts = splitHeader(header);
  const hasTimes = parts !== undefined && /^\d+$/.test(parts.issued + parts.period);
  return (
    <li className={styles.alert}>
      <Row>
        <h3>{parts ? `${eventName(parts.event)}, from ${parts.stationId.trim()}` : 'A header that cannot be read'}</h3>
        <Badge tone={cleanBursts >= 2 ? 'good' : 'warning'}>{cleanBursts} of 3 bursts clean</Badge>
        <Badge tone={ended ? 'good' : 'warning'}>{ended ? 'EOM heard' : 'No EOM heard'}</Badge>
        {!headerSchema.safeParse(header).success && <Badge tone="warning">A field is not valid</Badge>}
        <small className={styles.when}>{when}</small>
      </Row>
      {hasTimes && <p>{describeHeader(parts, { placeName, now: near, timeZone })}</p>}
      <code>{header}</code>
    </li>
  );
}
