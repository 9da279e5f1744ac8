import { useState, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { goesTo } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { messageParts } from '@shared/plans/message';
import { TextAreaField } from '@web/components/field';
import { bind } from '@web/components/form';
import { Notice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';
import styles from './compose.module.css';

const PROMPT = 'Who is speaking, what the danger is, where, what people should do, and until when.';

export function MessageField(): ReactNode {
  const { plan, draft } = useDraft();
  const form = useFormContext<Draft>();
  const parts = messageParts(plan, draft);
  if (!parts && !draft.message && !goesTo(draft, 'weather-radio'))
    return <Notice tone="info">A weekly test is data bursts alone. Nothing is spoken.</Notice>;

  const added = [parts?.opening, parts?.closing].filter(Boolean).map((sentence) => `“${sentence ?? ''}”`);
  return (
    <TextAreaField
      label="Message"
      className={styles.message}
      placeholder={parts?.body || PROMPT}
      rows={3}
      hint={added.length > 0 && `The studio adds ${added.join(' and ')}`}
      {...bind(form, 'message')}
    />
  );
}

export function SpanishField({ children }: { children: ReactNode }): ReactNode {
  const { draft } = useDraft();
  const form = useFormContext<Draft>();
  // Words that come with a file or a template unfold it. Deleting the last of them does not fold it away.
  const [open, setOpen] = useState(false);
  if ((draft.spanishMessage || draft.spanishRecordingId) && !open) setOpen(true);
  return (
    <details open={open}>
      <summary>Spanish text{draft.spanishMessage ? '' : ' (optional)'}</summary>
      <TextAreaField
        label="Message in Spanish"
        hint="It goes in the CAP. With a voice of its own, it is also heard after the English."
        lang="es"
        rows={3}
        {...bind(form, 'spanishMessage')}
      />
      {children}
    </details>
  );
}
