import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { savePronunciation } from '@shared/api/voices';
import { pronunciationSchema, type Pronunciation } from '@shared/speech/pronunciations';
import { Button } from '@web/components/button';
import { TextField } from '@web/components/field';
import { bind } from '@web/components/form';
import { Row } from '@web/components/layout';
import { FailureNotice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { ListenButton } from '@web/state/sound/listen-button';
import { loadSample } from './sample';
import styles from './voice.module.css';

const BLANK = { written: '', spoken: '' };

export function PronunciationForm({
  start = BLANK,
  onDone,
}: {
  start?: Pronunciation;
  onDone?: () => void;
}): ReactNode {
  const form = useForm({ defaultValues: start, resolver: zodResolver(pronunciationSchema) });
  const [written, spoken] = useWatch({ control: form.control, name: ['written', 'spoken'] });
  const save = useAction(savePronunciation, () => {
    form.reset(BLANK);
    onDone?.();
  });
  // With no sound typed yet, she hears how the voice says the name by itself.
  const sample = { written, spoken: spoken.trim() || written };

  return (
    <form
      noValidate
      onSubmit={(event) => {
        // In a dialog, React would pass this on to any form that the dialog was opened from.
        event.stopPropagation();
        void form.handleSubmit((body) => save.mutate({ body }))(event);
      }}
    >
      <Row className={styles.entry}>
        <TextField
          label="Written"
          hint="Such as Gallipolis"
          autoComplete="off"
          // An entry is known by its written form, so another would be a second entry.
          readOnly={start !== BLANK}
          className={styles.grow}
          {...bind(form, 'written')}
        />
        <TextField
          label="Sounds like"
          hint="Such as gal-uh-police"
          autoComplete="off"
          spellCheck={false}
          autoFocus={start !== BLANK}
          className={styles.grow}
          {...bind(form, 'spoken')}
        />
        <Button type="submit" variant="primary" busy={save.isPending}>
          Save
        </Button>
        {start !== BLANK && <Button onClick={onDone}>Cancel</Button>}
        <ListenButton disabled={!written.trim()} load={() => loadSample(sample)}>
          Listen
        </ListenButton>
        <FailureNotice error={save.error} />
      </Row>
    </form>
  );
}
