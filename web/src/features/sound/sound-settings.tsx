import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '@web/components/button';
import { SelectField } from '@web/components/field';
import { Row, Stack } from '@web/components/layout';
import { LevelMeter } from '@web/components/level-meter';
import { FailureNotice, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { SYSTEM_DEFAULT } from '@web/same-worklet/device';
import { CHANNELS, type Channels } from '@web/same-worklet/playback';
import { revealDevices, useDevices } from '@web/state/sound/devices';
import { useRoute } from '@web/state/sound/line';
import { chime } from '@web/state/sound/monitor';
import { returnPeak, useReturnInput } from '@web/state/sound/return-input';
import { ACCESS_FAULTS } from '@web/state/sound/routes';
import { BUFFER_SECONDS, MAX_LEAD_IN_SECONDS, soundSettings, useSoundSettings } from '@web/state/sound/settings';
import { DeviceField } from './device-field';
import { EncoderNotices } from './encoder-notices';
import { LevelField } from './level-field';
import { LineTests } from './line-tests';
import styles from './sound-settings.module.css';

const CHANNEL_NAMES: Record<Channels, string> = { both: 'Both', left: 'Left only', right: 'Right only' };
const LEAD_INS_SECONDS = Array.from({ length: 2 * MAX_LEAD_IN_SECONDS + 1 }, (_, halves) => halves / 2);

function AccessNotice(): ReactNode {
  const access = useDevices((devices) => devices.access);
  const reveal = useMutation({ mutationFn: revealDevices });
  if (access === 'insecure' || access === 'no-choice') return <Notice tone="warning">{ACCESS_FAULTS[access]}</Notice>;
  if (access !== 'hidden') return null;
  const ask = (
    <Button variant="primary" onClick={() => reveal.mutate()}>
      Show sound devices
    </Button>
  );
  return (
    <>
      <Notice tone="info" actions={ask}>
        The browser names sound devices only to a site that may use the microphone. Allow it for every visit, or the
        choices made here will not last. Nothing is recorded.
      </Notice>
      <FailureNotice error={reveal.error} />
    </>
  );
}

function EncoderPanel(): ReactNode {
  const { encoder, monitor, levelDbfs, channels, leadInSeconds, bufferSeconds } = useSoundSettings();
  const { outputs } = useDevices();
  const route = useRoute('encoder');
  return (
    <Panel title="Encoder">
      <DeviceField
        label="Encoder output"
        hint="The device that is wired to the encoder. Live alerts play here."
        error={encoder && !route.ok ? 'Not connected. No live alert can be sent.' : undefined}
        none="None"
        devices={outputs}
        taken={{ device: monitor, as: 'the monitor' }}
        chosen={encoder}
        onChoose={(device) => soundSettings.update({ encoder: device, trustedId: undefined })}
      />
      <LevelField
        label="Encoder level"
        dbfs={levelDbfs}
        onChange={(dbfs) => soundSettings.update({ levelDbfs: dbfs })}
      />
      <div className={styles.pair}>
        <SelectField
          label="Channels"
          value={channels}
          onChange={({ target }) => soundSettings.update({ channels: CHANNELS[target.selectedIndex] })}
        >
          {CHANNELS.map((choice) => (
            <option key={choice} value={choice}>
              {CHANNEL_NAMES[choice]}
            </option>
          ))}
        </SelectField>
        <SelectField
          label="Lead-in silence"
          hint="For a radio link to key up."
          value={leadInSeconds}
          onChange={({ target }) => soundSettings.update({ leadInSeconds: Number(target.value) })}
        >
          {LEAD_INS_SECONDS.map((seconds) => (
            <option key={seconds} value={seconds}>
              {seconds === 0 ? 'None' : `${seconds} s`}
            </option>
          ))}
        </SelectField>
      </div>
      <SelectField
        label="Sound buffer"
        hint="Short starts sooner, but can drop out on a busy computer."
        value={bufferSeconds}
        onChange={({ target }) => soundSettings.update({ bufferSeconds: Number(target.value) })}
      >
        <option value={BUFFER_SECONDS.long}>Long</option>
        <option value={BUFFER_SECONDS.short}>Short</option>
      </SelectField>
    </Panel>
  );
}

function MonitorPanel(): ReactNode {
  const { encoder, monitor, monitorLevelDbfs } = useSoundSettings();
  const { outputs } = useDevices();
  const route = useRoute('cue');
  const fault = monitor ? 'Not connected.' : 'Choose one by name. The system default could be the encoder.';
  return (
    <Panel title="Monitor">
      <DeviceField
        label="Monitor output"
        hint="Your headphones. Previews, Practice and alarms play here."
        error={(encoder ?? monitor) && !route.ok ? fault : undefined}
        none={encoder ? 'None' : SYSTEM_DEFAULT.name}
        devices={outputs}
        taken={{ device: encoder, as: 'the encoder' }}
        chosen={monitor}
        onChoose={(device) => soundSettings.update({ monitor: device })}
      />
      <LevelField
        label="Monitor level"
        dbfs={monitorLevelDbfs}
        onChange={(dbfs) => soundSettings.update({ monitorLevelDbfs: dbfs })}
      />
      <Row>
        <Button disabled={!route.ok} onClick={chime}>
          Play a chime
        </Button>
      </Row>
    </Panel>
  );
}

function ReturnPanel(): ReactNode {
  const { returnInput } = useSoundSettings();
  const { inputs } = useDevices();
  const lost = useReturnInput(({ status }) => status === 'lost');
  return (
    <Panel title="Return">
      <DeviceField
        label="Return input"
        hint="Where the studio listens for its own alerts, so that the log can say they were heard. Best is a radio tuned to your LP-1 station."
        error={lost ? 'It cannot be opened. Alerts still go out, and are logged as not heard.' : undefined}
        none="None"
        devices={inputs}
        chosen={returnInput}
        onChoose={(device) => soundSettings.update({ returnInput: device })}
      />
      {returnInput && <LevelMeter label="Return level" readPeak={returnPeak} />}
    </Panel>
  );
}

export function SoundSettings(): ReactNode {
  return (
    <Stack>
      <AccessNotice />
      <EncoderNotices />
      <div className={styles.panels}>
        <EncoderPanel />
        <MonitorPanel />
        <ReturnPanel />
      </div>
      <LineTests />
      <small>These choices are saved as you make them, in this browser.</small>
    </Stack>
  );
}
