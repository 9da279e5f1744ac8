import type { ReactNode } from 'react';
import { estimateVoiceSeconds, messageParts, messageText } from '@shared/plans/message';
import { attentionFor, headerFields } from '@shared/plans/signal';
import { formatHeaderParts, joinHeader } from '@shared/same/header';
import { endSeconds, timeline } from '@shared/same/sequence';
import { minutesAndSeconds } from '@shared/text/words';
import { useDraft } from '@web/state/draft';
import styles from './signal.module.css';

const NAMES = { header: 'Header', attention: 'Attention', voice: 'Voice', eom: 'EOM' };

/** What will sound, drawn to scale. */
export function AudioTimeline(): ReactNode {
  const { plan, draft, result, speech } = useDraft();
  const voiceSeconds = speech.voice?.seconds;
  const unfinished = joinHeader(formatHeaderParts(headerFields(plan, draft, new Date(0))));
  const parts = timeline<string>({
    headers: result.headers.length > 0 ? result.headers : [unfinished],
    attention: attentionFor(plan, draft),
    voice: messageParts(plan, draft) && { seconds: voiceSeconds ?? estimateVoiceSeconds(messageText(plan, draft)) },
  });
  const total = minutesAndSeconds(endSeconds(parts.at(-1)));
  const names = Object.entries(NAMES).filter(([kind]) => parts.some((part) => part.kind === kind));

  return (
    <figure className={styles.timeline} aria-label="Timeline of the audio">
      <div>
        {parts.map(({ kind, seconds }, index) => (
          <span key={index} data-kind={kind} style={{ flexGrow: seconds }} />
        ))}
      </div>
      <figcaption>
        {names.map(([kind, name]) => (
          <small key={kind}>
            <span data-kind={kind} /> {name}
          </small>
        ))}
        <b>{total}</b>
      </figcaption>
    </figure>
  );
}
