import { Speech } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { messageParts } from '@shared/plans/message';
import { voiceLimitSeconds } from '@shared/plans/signal';
import { minutesAndSeconds } from '@shared/text/words';
import { Button } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';
import { Guesses } from './guesses';
import { RecordingPanel } from './recording-panel';

const SpokenFormDialog = lazy(async () => ({ default: (await import('./spoken-form-dialog')).SpokenFormDialog }));

/** Whose voice the alert is in, how long it takes, and what it is unsure of. */
export function VoicePanel(): ReactNode {
  const { plan, draft, speech } = useDraft();
  const { voice, error } = speech;
  const [reading, setReading] = useState(false);
  const parts = messageParts(plan, draft);
  if (!parts) return null;

  function length(): string {
    if (!parts?.body) return 'No message yet';
    if (voice) return `${minutesAndSeconds(Math.ceil(voice.seconds))} of ${minutesAndSeconds(voiceLimitSeconds(plan))}`;
    return error ? 'Not ready' : 'Measuring…';
  }

  const tools = (
    <Button variant="quiet" disabled={!parts.body} onClick={() => setReading(true)}>
      <Speech /> Pronunciation
    </Button>
  );
  return (
    <RecordingPanel
      language="en"
      speaker="Built-in voice"
      length={length()}
      hasScript={parts.body !== ''}
      tools={tools}
    >
      {voice?.notice && <Notice tone="warning">{voice.notice}</Notice>}
      <Guesses key={draft.id} />
      <Suspense>{reading && <SpokenFormDialog onClose={() => setReading(false)} />}</Suspense>
    </RecordingPanel>
  );
}

/** The Spanish is heard after the English, if it has a recording or the server has a speech program for it. */
export function SpanishVoicePanel(): ReactNode {
  const { plan, draft, speech } = useDraft();
  if (!messageParts(plan, draft)) return null;
  const seconds = speech.voice?.spanishSeconds;
  const length = seconds === undefined ? '' : `${minutesAndSeconds(Math.ceil(seconds))}, after the English`;
  return (
    <RecordingPanel
      language="es"
      speaker={length ? 'Speech program' : speech.voice ? 'Not spoken' : 'Spanish audio'}
      length={length}
      hasScript={Boolean(draft.spanishMessage?.trim())}
    />
  );
}
