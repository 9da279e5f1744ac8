import { useMutation } from '@tanstack/react-query';
import { Mic, Square } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import type { Language } from '@shared/alert/draft';
import { getRecordingTime } from '@shared/api/voices';
import { messageParts } from '@shared/plans/message';
import { minutesAndSeconds } from '@shared/text/words';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { SelectField } from '@web/components/field';
import { Columns, Row } from '@web/components/layout';
import { Loaded } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { ApiError, useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useDevices } from '@web/state/sound/devices';
import { ListenButton } from '@web/state/sound/listen-button';
import { stopMonitor } from '@web/state/sound/monitor';
import { useSoundSettings } from '@web/state/sound/settings';
import { stored } from '@web/state/stored';
import { loadVoice } from '@web/state/voice';
import { Countdown } from './countdown';
import type { Microphone } from './microphone';
import { MicrophoneLevel } from './microphone-level';
import { storeTake } from './store-take';
import { useMicrophone } from './use-microphone';
import styles from './voice.module.css';

const chosenMicrophone = stored('eas-studio.microphone', z.object({ id: z.string().catch('') }));

function Script({ language }: { language: Language }): ReactNode {
  const { plan, draft } = useDraft();
  const { opening, closing, body } = messageParts(plan, draft) ?? {};
  const typed = language === 'es' ? draft.spanishMessage : draft.message;
  return (
    <>
      {language === 'es' ? (
        <small>The English comes first.</small>
      ) : (
        opening && <small>The built-in voice begins: “{opening}”</small>
      )}
      <blockquote aria-label="Your script" tabIndex={0} lang={language} className={styles.script}>
        {typed?.trim() ? typed.trim() : body}
      </blockquote>
      {closing && <small>The built-in voice ends: “{closing}”</small>}
    </>
  );
}

interface Props {
  language: Language;
  onUse: (id: string) => void;
}

function Recorder({ allowedSeconds, language, onUse }: Props & { allowedSeconds: number }): ReactNode {
  const { draft } = useDraft();
  const returnInput = useSoundSettings((settings) => settings.returnInput);
  const inputs = useDevices((devices) => devices.inputs).filter(({ id }) => id !== returnInput?.id);
  const chosenId = chosenMicrophone.use(({ id }) => id);
  const deviceId = inputs.some(({ id }) => id === chosenId) ? chosenId : '';
  const { microphone, fault, reopen } = useMicrophone(deviceId);

  const [begun, setBegun] = useState<{ on: Microphone; stop: () => void }>();
  const recording = begun?.on === microphone ? begun : undefined;
  const take = useMutation({ mutationFn: (file: File) => storeTake(file, draft, language) });
  const wasNotJudged = take.error instanceof ApiError && take.error.status !== 422;

  function startOrStop(): void {
    if (recording) recording.stop();
    else stopMonitor();
    take.reset();
    setBegun(recording || !microphone ? undefined : { on: microphone, stop: microphone.record(take.mutate) });
  }

  return (
    <>
      <Columns>
        <SelectField
          label="Microphone"
          value={deviceId}
          disabled={Boolean(recording)}
          onChange={({ target }) => chosenMicrophone.update({ id: target.value })}
        >
          <option value="">This device’s default</option>
          {inputs.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
        <MicrophoneLevel microphone={microphone} />
      </Columns>
      {fault && (
        <Notice tone="failed" actions={<Button onClick={reopen}>Try again</Button>}>
          {fault}
        </Notice>
      )}
      {take.error && (
        <Notice
          tone="failed"
          actions={wasNotJudged && <Button onClick={() => take.mutate(take.variables)}>Try this take again</Button>}
        >
          {take.error.message}
        </Notice>
      )}
      <Row>
        <Button
          variant={take.data ? 'plain' : 'primary'}
          large
          disabled={!microphone}
          busy={take.isPending}
          onClick={startOrStop}
        >
          {recording ? <Square /> : <Mic />}
          {recording ? 'Stop recording' : take.isIdle ? 'Start recording' : 'Record again'}
        </Button>
        {recording ? (
          <Countdown allowedSeconds={allowedSeconds} />
        ) : (
          <p role="status" className={styles.grow}>
            {take.isPending && 'Checking the take…'}
            {take.data && `This take lasts ${minutesAndSeconds(take.data.seconds)}.`}
            {!take.isPending &&
              !take.data &&
              `You have ${minutesAndSeconds(Math.floor(allowedSeconds))}. Silence at each end is trimmed.`}
          </p>
        )}
        {take.data && (
          <>
            <ListenButton large load={() => loadVoice(take.data.id)}>
              Listen
            </ListenButton>
            <Button variant="primary" large onClick={() => onUse(take.data.id)}>
              Use this take
            </Button>
          </>
        )}
      </Row>
    </>
  );
}

export function RecordDialog({ language, onUse, onClose }: Props & { onClose: () => void }): ReactNode {
  const time = useApi(getRecordingTime, { body: { draft: useDraft().draft, language } }, { keepPrevious: true });
  return (
    <Dialog title={language === 'es' ? 'Record the Spanish' : 'Record the message'} wide onClose={onClose}>
      <Script language={language} />
      <Loaded query={time}>
        {({ recordingSeconds }) => <Recorder allowedSeconds={recordingSeconds} language={language} onUse={onUse} />}
      </Loaded>
    </Dialog>
  );
}
