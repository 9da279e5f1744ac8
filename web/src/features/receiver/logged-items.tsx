import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { HeardAlert } from '@shared/heard/heard-alert';
import { Time } from '@web/components/time';
import { Numbers } from '@web/state/contacts';
import { useNow } from '@web/state/now';
import { Badge } from '@web/components/notice';
import { HeardAlertItem } from './heard-alert';
import { isUnsent, OriginBadge, Relays } from './origin';
import { usePlaceName } from './use-place-name';

/** The items of a list, for what the server has logged. */
export function LoggedItems({ alerts }: { alerts: HeardAlert[] }): ReactNode {
  const placeName = usePlaceName();
  const now = useNow(10_000);
  return alerts.map((alert) => (
    <HeardAlertItem
      key={alert.id}
      alert={alert}
      when={<Time at={alert.heardAt} />}
      near={new Date(alert.heardAt)}
      placeName={placeName}
      badges={
        <>
          <OriginBadge alert={alert} />
          {new Date(alert.expiresAt) <= now && <Badge>Expired</Badge>}
        </>
      }
    >
      <Relays alert={alert} />
      {isUnsent(alert) && (
        <p>
          <strong>Ask whether someone used the encoder’s own panel.</strong> If nobody did, phone your stations, and
          treat it as a false alert.
          <Numbers of="station" />
        </p>
      )}
      {(alert.origin === 'own' || alert.origin === 'relay') && (
        <Link to={`/alerts/${alert.alertId ?? ''}`}>Open your alert</Link>
      )}
    </HeardAlertItem>
  ));
}
