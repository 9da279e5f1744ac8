import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { counted } from '@shared/text/words';
import { Button } from '@web/components/button';
import { TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';
import { useNow } from '@web/state/now';
import styles from './review.module.css';
import { consequenceOf, nameOf, type Act } from './the-act';

interface Props {
  /** Why nothing can be sent yet, if there is a reason. */
  blocker: ReactNode;
  /** False while a step before this one is unfinished, such as the second person's. */
  prepared: boolean;
  act: Act;
  send: () => Promise<void>;
}

/** The last step. It is not a form, so Enter never sends. */
export function Confirmation({ blocker, prepared, act, send }: Props): ReactNode {
  const { draft, result } = useDraft();
  const [typed, setTyped] = useState('');
  const sending = useMutation({ mutationFn: send });
  const now = useNow(1000);

  const live = draft.mode === 'live';
  const waitSeconds = Math.ceil((Date.parse(result.notBefore ?? '') - now.getTime()) / 1000);
  const confirmed = !live || typed.trim().toUpperCase() === draft.event;
  const ready =
    confirmed && prepared && !blocker && result.notBefore === undefined && !sending.isPending && !sending.isSuccess;
  const warnings = result.findings.length;

  return (
    <section aria-label="Confirmation" className={styles.confirmation} data-mode={draft.mode}>
      <p>
        <strong>{live ? 'LIVE:' : 'PRACTICE:'}</strong> {consequenceOf(draft, act)}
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
          {nameOf(draft, act)}
        </Button>
      </Row>
    </section>
  );
}
