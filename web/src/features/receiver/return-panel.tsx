import type { ReactNode } from 'react';
import { ButtonLink } from '@web/components/button';
import { LevelMeter } from '@web/components/level-meter';
import { Empty } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { Time } from '@web/components/time';
import { returnPeak, useReturnInput } from '@web/state/sound/return-input';
import { useSoundSettings } from '@web/state/sound/settings';
import { HeardAlertItem, type PlaceName } from './heard-alert';
import styles from './receiver.module.css';

export function ReturnPanel({ placeName }: { placeName: PlaceName }): ReactNode {
  const device = useSoundSettings(({ returnInput }) => returnInput);
  const { status, heard } = useReturnInput();
  const settings = <ButtonLink to="/settings/sound">Sound settings</ButtonLink>;
  return (
    <Panel title="Return input" lead="Every alert that it has heard since this page was opened, yours or anyone’s.">
      {!device && (
        <Notice tone="info" actions={settings}>
          No return input is chosen. With one, the log says whether each alert was heard.
        </Notice>
      )}
      {device && status === 'lost' && (
        <Notice tone="failed" actions={settings}>
          {device.name} cannot be opened. Check that it is plugged in, and that this site may use the microphone.
        </Notice>
      )}
      {device && status === 'listening' && <LevelMeter label={`Listening to ${device.name}`} readPeak={returnPeak} />}
      {status === 'listening' && heard.length === 0 && <Empty>No alert has been heard yet.</Empty>}
      <ol aria-label="Alerts heard" aria-live="polite" className={styles.alerts}>
        {heard.map((alert) => (
          <HeardAlertItem
            key={alert.at.toISOString() + alert.header}
            alert={alert}
            when={<Time at={alert.at.toISOString()} />}
            near={alert.at}
            placeName={placeName}
          />
        ))}
      </ol>
    </Panel>
  );
}
