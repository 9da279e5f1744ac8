import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { overlap } from '@shared/alert/area';
import { channelsReached } from '@shared/alert/channel-state';
import { areaWarned, shortfallOn } from '@shared/alert/in-force';
import { describeSomeLocations } from '@shared/geography/location';
import { senderTimeZone } from '@shared/plans/choices';
import { describeTime } from '@shared/same/describe-header';
import { eventName } from '@shared/same/event-codes';
import { useDraft } from '@web/state/draft';
import { useNow } from '@web/state/now';
import styles from './in-force.module.css';

const MOST_LISTED = 2;

/** What the public is already being told, for whoever writes the next alert. Those in her chosen area come first. */
export function InForceList(): ReactNode {
  const { plan, draft, inForce } = useDraft();
  const now = useNow(60_000);
  const warnings = inForce
    .map((alert) => ({ alert, area: areaWarned(alert, now) }))
    .filter(({ area }) => area.length > 0)
    .map((each) => ({ ...each, here: overlap(plan.geography, each.area, draft.locations).length > 0 }))
    .sort((a, b) => Number(b.here) - Number(a.here));
  if (warnings.length === 0) return null;
  const more = warnings.length - MOST_LISTED;
  return (
    <ul aria-label="Already in force" className={styles.list}>
      {warnings.slice(0, MOST_LISTED).map(({ alert, area }) => (
        <li key={alert.id}>
          <strong>
            {channelsReached(alert).every((channel) => shortfallOn(alert, channel))
              ? 'May not have gone out'
              : 'In force'}
            :
          </strong>{' '}
          {eventName(alert.draft.event)} for {describeSomeLocations(plan.geography, area)}, until{' '}
          {describeTime(new Date(alert.expiresAt), senderTimeZone(plan, draft))}.
        </li>
      ))}
      {more > 0 && (
        <li>
          <Link to="/in-force">And {more} more</Link>
        </li>
      )}
    </ul>
  );
}
