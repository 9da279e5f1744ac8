import { useMutation } from '@tanstack/react-query';
import { FileAudio } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Heard } from '@shared/same/receive/recording-decoder';
import { counted, describeSeconds } from '@shared/text/words';
import { FileButton } from '@web/components/file-button';
import { FailureNotice, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { decodeFile } from './decode-file';
import { HeardAlertItem } from './heard-alert';
import styles from './receiver.module.css';
import { usePlaceName } from './use-place-name';

function Findings({ file, heard }: { file: File; heard: Heard }): ReactNode {
  const placeName = usePlaceName();
  const { alerts, strayBursts, endsOfMessage } = heard;
  return (
    <>
      <Notice tone="info" title={`${file.name}:`}>
        {counted(alerts.length, 'alert')} and {counted(endsOfMessage, 'EOM')}.
        {strayBursts.length > 0 &&
          ` Also ${counted(strayBursts.length, 'header burst')} with no second to match, which a decoder would ignore.`}
      </Notice>
      <ol aria-label="Alerts in the recording" className={styles.alerts}>
        {alerts.map((alert) => (
          <HeardAlertItem
            key={`${alert.atSeconds}${alert.header}`}
            alert={alert}
            when={`${describeSeconds(alert.atSeconds)} into the recording`}
            near={new Date(file.lastModified)}
            placeName={placeName}
          />
        ))}
      </ol>
    </>
  );
}

export function RecordingPanel(): ReactNode {
  const {
    mutate: decode,
    variables: file,
    data: heard,
    error,
    isPending,
  } = useMutation({
    mutationFn: (chosen: File) => decodeFile(chosen),
  });

  // The whole window takes the drop: a near miss would have the browser open the file, and play its tones aloud.
  useEffect(() => {
    const listening = new AbortController();
    const onDrop = (event: DragEvent): void => {
      event.preventDefault();
      const dropped = event.dataTransfer?.files[0];
      if (dropped) decode(dropped);
    };
    addEventListener('dragover', (event) => event.preventDefault(), listening);
    addEventListener('drop', onDrop, listening);
    return () => listening.abort();
  }, [decode]);

  return (
    <Panel title="Recording" lead="It is decoded on this computer, and is neither played nor uploaded.">
      <div className={styles.drop}>
        <span>Drop a WAV, MP3, M4A or OGG file on this page, or</span>
        <FileButton accept="audio/*" onFile={decode}>
          <FileAudio /> Choose a recording
        </FileButton>
      </div>
      {isPending && <Notice tone="info">Decoding {file.name}…</Notice>}
      <FailureNotice error={error && `${file.name}: ${error.message}`} />
      {heard && <Findings file={file} heard={heard} />}
    </Panel>
  );
}
