import { useMutation } from '@tanstack/react-query';
import { Mic, Speech, Upload } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { RECORDING_KEYS, type Language } from '@shared/alert/draft';
import { RECORDING_PROBLEMS, vouchForRecording } from '@shared/api/voices';
import { Button } from '@web/components/button';
import { FileButton } from '@web/components/file-button';
import { Notice } from '@web/components/notice';
import { ApiError, useAction } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { storeTake } from './store-take';
import styles from './voice.module.css';

const RecordDialog = lazy(async () => ({ default: (await import('./record-dialog')).RecordDialog }));

const SOUND_FILES = '.wav,.mp3,.m4a,.ogg,.oga,.opus,.flac,audio/*';

interface Props {
  language: Language;
  /** Whose voice it is while there is no recording. */
  speaker: string;
  length: string;
  /** Whether there are words to record. */
  hasScript: boolean;
  /** Offered while there is no recording. */
  tools?: ReactNode;
  children?: ReactNode;
}

/** Whose voice one language is in, and the ways to put a person's in its place. */
export function RecordingPanel({ language, speaker, length, hasScript, tools, children }: Props): ReactNode {
  const { draft, edit, speech } = useDraft();
  const [recording, setRecording] = useState(false);
  const vouch = useAction(vouchForRecording, speech.retry);
  const upload = useMutation({ mutationFn: (file: File) => storeTake(file, draft, language) });
  const id = draft[RECORDING_KEYS[language]];

  function choose(chosen: string | undefined): void {
    edit({ [RECORDING_KEYS[language]]: chosen });
    // The same file may have been chosen again, for new words.
    if (chosen === id) speech.retry();
    upload.reset();
    vouch.reset();
    setRecording(false);
  }

  const usable = { disabled: !hasScript, busy: upload.isPending };
  const problem = speech.error instanceof ApiError ? speech.error.problem.code : undefined;
  const isSpanish = Object.values(RECORDING_PROBLEMS.es).some((code) => code === problem);
  const error = isSpanish === (language === 'es') ? speech.error : null;
  const { gone, otherWords } = RECORDING_PROBLEMS[language];

  return (
    <div role="group" aria-label={language === 'es' ? 'Spanish audio' : 'Voice'} className={styles.panel}>
      <div className={styles.summary}>
        <p className={styles.grow}>
          <b>{id ? 'Your recording' : speaker}</b> <small>{upload.isPending ? 'Checking the file…' : length}</small>
        </p>
        {id ? (
          <Button variant="quiet" onClick={() => choose(undefined)}>
            <Speech /> {language === 'es' ? 'Remove' : 'Use built-in'}
          </Button>
        ) : (
          tools
        )}
        <Button variant="quiet" {...usable} onClick={() => setRecording(true)}>
          <Mic /> {id ? 'Retake' : 'Record'}
        </Button>
        <FileButton
          variant="quiet"
          {...usable}
          accept={SOUND_FILES}
          onFile={(file) => upload.mutate(file, { onSuccess: (take) => choose(take.id) })}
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
      {problem === otherWords && id ? (
        <Notice
          tone="warning"
          actions={
            <Button onClick={() => vouch.mutate({ params: { id }, body: { draft, language } })}>
              It still matches
            </Button>
          }
        >
          {(vouch.error ?? error)?.message}
        </Notice>
      ) : (
        error && (
          <Notice tone="failed" actions={problem !== gone && <Button onClick={speech.retry}>Try again</Button>}>
            {error.message}
          </Notice>
        )
      )}
      {children}
      <Suspense>
        {recording && <RecordDialog language={language} onUse={choose} onClose={() => setRecording(false)} />}
      </Suspense>
    </div>
  );
}
