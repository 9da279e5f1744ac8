import type { ReactNode } from 'react';
import { listHeard } from '@shared/api/heard';
import { ButtonLink } from '@web/components/button';
import { LevelMeter } from '@web/components/level-meter';
import { Empty, LoadFailure } from '@web/components/loaded';
import { Badge, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Time } from '@web/components/time';
import { useApi } from '@web/state/api';
import { returnPeak, useReturnInput } from '@web/state/sound/return-input';
import { useSoundSettings } from '@web/state/sound/settings';
import { HeardAlertItem } from './heard-alert';
import { LoggedItems } from './logged-items';
import { outbox } from './outbox';
import styles from './receiver.module.css';
import { usePlaceName } from './use-place-name';

/** An EOM makes no log entry, so no page is told of it. */
const POLL_MS = 2000;

/** What this workstation has heard, and the server has yet to take. Newest first. */
function WaitingItems({ logged }: { logged: readonly { header: string }[] }): ReactNode {
  const placeName = usePlaceName();
  return outbox
    .use(({ waiting }) => waiting)
    .filter((note, index, all) => all.findLastIndex(({ header }) => header === note.header) === index)
    .filter((note) => logged.every(({ header }) => header !== note.header))
    .toReversed()
    .map((note) => (
      <HeardAlertItem
        key={note.header}
        alert={note}
        when={<Time at={new Date(note.at).toISOString()} />}
        near={new Date(note.at)}
        placeName={placeName}
        badges={<Badge tone="warning">Not in the log yet</Badge>}
      />
    ));
}

export function ReturnPanel(): ReactNode {
  const device = useSoundSettings(({ returnInput }) => returnInput);
  const { status } = useReturnInput();
  const query = useApi(listHeard, { query: {} }, { refetchInterval: POLL_MS });
  const { alerts = [], more, hasReturnInput } = query.data ?? {};
  const nothingWaits = outbox.use(({ waiting }) => waiting.length === 0);
  const settings = <ButtonLink to="/settings/sound">Sound settings</ButtonLink>;
  return (
    <Panel
      title="Return input"
      lead="Every alert and test that your agency’s return inputs have heard, yours or anyone’s."
    >
      {!device && (
        <Notice tone="info" actions={settings}>
          {hasReturnInput
            ? 'This browser has no return input. What is listed was heard at another workstation or a console.'
            : 'No return input is chosen. With one, the log says whether each alert was heard.'}
        </Notice>
      )}
      {device && status === 'lost' && (
        <Notice tone="failed" actions={settings}>
          {device.name} cannot be opened. Check that it is plugged in, and that this site may use the microphone.
        </Notice>
      )}
      {device && status === 'listening' && <LevelMeter label={`Listening to ${device.name}`} readPeak={returnPeak} />}
      {!query.data && <LoadFailure query={query} />}
      {(hasReturnInput === true || status === 'listening') && query.data && alerts.length === 0 && nothingWaits && (
        <Empty>No alert has been heard yet.</Empty>
      )}
      <ol aria-label="Alerts heard" aria-live="polite" className={styles.alerts}>
        <WaitingItems logged={alerts.flatMap((alert) => [alert, ...alert.relays])} />
        <LoggedItems alerts={alerts} />
      </ol>
      {more && <small>These are the newest {alerts.length}. The weekly log has the rest.</small>}
    </Panel>
  );
}
