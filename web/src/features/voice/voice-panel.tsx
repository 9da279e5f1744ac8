import { useMutation } from '@tanstack/react-query';
import { Mic, Speech, Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { RECORDING_PROBLEMS, vouchForRecording } from '@shared/api/voices';
import { messageParts } from '@shared/plans/message';
import { voiceLimitSeconds } from '@shared/plans/signal';
import { minutesAndSeconds } from '@shared/text/words';
import { Button } from '@web/components/button';
import { FileButton } from '@web/components/file-button';
import { Notice } from '@web/components/notice';
import { ApiError, useAction } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { RecordDialog } from './record-dialog';
import { SpokenFormDialog } from './spoken-form-dialog';
import { storeTake } from './store-take';
import styles from './voice.module.css';

const SOUND_FILES = '.wav,.mp3,.m4a,.ogg,.oga,.opus,.flac,audio/*';

/** Whose voice the alert is in, and how long it takes. */
export function VoicePanel(): ReactNode {
  const { plan, draft, edit, speech } = useDraft();
  const { voice, error, retry } = speech;
  const [dialog, setDialog] = useState<'record' | 'spoken'>();
  const close = (): void => setDialog(undefined);
  const vouch = useAction(vouchForRecording, retry);
  const upload = useMutation({ mutationFn: (file: File) => storeTake(file, draft) });

  function choose(recordingId: string | undefined): void {
    edit({ recordingId });
    // The same file may have been chosen again, for new words.
    if (recordingId === draft.recordingId) retry();
    upload.reset();
    vouch.reset();
    close();
  }

  const parts = messageParts(plan, draft);
  if (!parts) return null;
  const { recordingId } = draft;
  const usable = { disabled: !parts.body, busy: upload.isPending };
  const problem = error instanceof ApiError ? error.problem.code : undefined;

  function length(): string {
    if (!parts?.body) return 'No message yet';
    if (upload.isPending) return 'Checking the file…';
    if (voice) return `${minutesAndSeconds(Math.ceil(voice.seconds))} of ${minutesAndSeconds(voiceLimitSeconds(plan))}`;
    return error ? 'Not ready' : 'Measuring…';
  }

  return (
    <div role="group" aria-label="Voice" className={styles.panel}>
      <div className={styles.summary}>
        <p className={styles.grow}>
          <b>{recordingId ? 'Your recording' : 'Built-in voice'}</b> <small>{length()}</small>
        </p>
        {recordingId ? (
          <Button variant="quiet" onClick={() => choose(undefined)}>
            <Speech /> Use built-in
          </Button>
        ) : (
          <Button variant="quiet" {...usable} onClick={() => setDialog('spoken')}>
            <Speech /> Pronunciation
          </Button>
        )}
        <Button variant="quiet" {...usable} onClick={() => setDialog('record')}>
          <Mic /> {recordingId ? 'Retake' : 'Record'}
        </Button>
        <FileButton
          variant="quiet"
          {...usable}
          accept={SOUND_FILES}
          onFile={(file) => upload.mutate(file, { onSuccess: ({ id }) => choose(id) })}
        >
          <Upload /> Upload
        </FileButton>
      </div>

      {upload.error && (
        <Notice
          tone="failed"
          title={`${upload.variables.name} was not used.`}
          actions={<Button onClick={upload.reset}>Dismiss</Button>}
        >
          {upload.error.message}
        </Notice>
      )}
      {problem === RECORDING_PROBLEMS.otherWords && recordingId ? (
        <Notice
          tone="warning"
          actions={
            <Button onClick={() => vouch.mutate({ params: { id: recordingId }, body: { draft } })}>
              It still matches
            </Button>
          }
        >
          {(vouch.error ?? error)?.message}
        </Notice>
      ) : (
        error && (
          <Notice
            tone="failed"
            actions={problem !== RECORDING_PROBLEMS.gone && <Button onClick={retry}>Try again</Button>}
          >
            {error.message}
          </Notice>
        )
      )}
      {voice?.notice && <Notice tone="warning">{voice.notice}</Notice>}

      {dialog === 'record' && <RecordDialog onUse={choose} onClose={close} />}
      {dialog === 'spoken' && <SpokenFormDialog onClose={close} />}
    </div>
  );
}
