import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { eventName } from '@shared/same/event-codes';
import { counted } from '@shared/text/words';
import { Button } from '@web/components/button';
import { TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';
import { useNow } from '@web/state/now';
import styles from './review.module.css';

interface Props {
  /** Why nothing can be sent yet, if there is a reason. */
  blocker: ReactNode;
  /** False while a second person is needed and there is neither an approval nor a reason. */
  seconded: boolean;
  byFeed: boolean;
  send: () => Promise<void>;
}

/** The last step. It is not a form, so Enter never sends. */
export function Confirmation({ blocker, seconded, byFeed, send }: Props): ReactNode {
  const { draft, result } = useDraft();
  const [typed, setTyped] = useState('');
  const sending = useMutation({ mutationFn: send });
  const now = useNow(1000);

  const live = draft.mode === 'live';
  const waitSeconds = Math.ceil((Date.parse(result.notBefore ?? '') - now.getTime()) / 1000);
  const confirmed = !live || typed.trim().toUpperCase() === draft.event;
  const ready =
    confirmed && seconded && !blocker && result.notBefore === undefined && !sending.isPending && !sending.isSuccess;
  const warnings = result.findings.length;

  return (
    <section aria-label="Confirmation" className={styles.confirmation} data-mode={draft.mode}>
      <p>
        <strong>{live ? 'LIVE:' : 'PRACTICE:'}</strong>{' '}
        {live
          ? `this goes to the ${byFeed ? 'CAP feed' : 'encoder'} and reaches the public. It cannot be called back.`
          : 'this plays on your monitor output as a demonstration (DMO). Nothing reaches the air.'}
        {warnings > 0 && ` Going on accepts the ${counted(warnings, 'warning')} on this page.`}
      </p>
      {blocker && <Notice tone="warning">{blocker}</Notice>}
      {waitSeconds > 0 && <p>It can be sent in {counted(waitSeconds, 'second')}.</p>}
      <FailureNotice error={sending.error} />
      <Row ends>
        {live && (
          <TextField
            label={`Type ${draft.event} to confirm`}
            className={styles.code}
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
        <Button large variant={draft.mode} disabled={!ready} onClick={() => sending.mutate()}>
          {live
            ? `Transmit ${draft.follows ? `the ${draft.follows.kind.replace('-', ' ')}` : eventName(draft.event)}`
            : 'Play practice alert'}
        </Button>
      </Row>
    </section>
  );
}
