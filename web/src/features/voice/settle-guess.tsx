import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { MAX_OWN_PRONUNCIATIONS } from '@shared/alert/draft';
import { PRONUNCIATION_ROLES, savePronunciation } from '@shared/api/voices';
import type { Guess } from '@shared/speech/guess';
import { pronunciationSchema, type Pronunciation } from '@shared/speech/pronunciations';
import { Button } from '@web/components/button';
import { TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { FailureNotice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useHolds } from '@web/state/session';
import { ListenButton } from '@web/state/sound/listen-button';
import { loadSample } from './sample';
import styles from './voice.module.css';

interface Props {
  guess: Guess;
  /** Is given what the draft itself is to keep. */
  onSettle: (added: Pronunciation[]) => void;
}

/** She has just heard the first reading, so the field offers the next. */
export function SettleGuess({ guess: { written, readings }, onSettle }: Props): ReactNode {
  const { draft } = useDraft();
  const [spoken, setSpoken] = useState(readings[1] ?? readings[0]);
  const save = useAction(savePronunciation, () => onSettle([]));
  const maySave = useHolds(PRONUNCIATION_ROLES);
  const others = useId();
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    panel.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  const { data: entry, error } = pronunciationSchema.safeParse({ written, spoken });
  const heard = pronunciationSchema.safeParse({ written, spoken: readings[0] }).data;
  const isFull = (draft.pronunciations?.length ?? 0) >= MAX_OWN_PRONUNCIATIONS;

  return (
    <div ref={panel} className={styles.settle}>
      <TextField
        label={`Say “${written}” as`}
        list={others}
        autoComplete="off"
        spellCheck={false}
        value={spoken}
        error={error?.issues[0]?.message}
        onChange={({ target }) => setSpoken(target.value)}
      />
      <datalist id={others}>
        {readings.map((reading) => (
          <option key={reading} value={reading} />
        ))}
      </datalist>
      <Row>
        <ListenButton disabled={!entry} load={() => loadSample({ written, spoken })}>
          Listen
        </ListenButton>
        <Button disabled={!entry || isFull} onClick={() => entry && onSettle([entry])}>
          For this alert
        </Button>
        {maySave && (
          <Button disabled={!entry} busy={save.isPending} onClick={() => entry && save.mutate({ body: entry })}>
            For the agency
          </Button>
        )}
        <Button variant="quiet" disabled={!heard || isFull} onClick={() => heard && onSettle([heard])}>
          It was right
        </Button>
        <FailureNotice error={save.error} />
      </Row>
    </div>
  );
}
