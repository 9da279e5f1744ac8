import { useRef, useState, type DragEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useNavigate } from 'react-router';
import { goesTo } from '@shared/alert/channel';
import { Button } from '@web/components/button';
import { Row } from '@web/components/layout';
import { AudioTimeline } from '@web/features/compose/audio-timeline';
import { AuthorityFields } from '@web/features/compose/authority-fields';
import { ChannelFields } from '@web/features/compose/channel-fields';
import { EventFields } from '@web/features/compose/event-fields';
import { HeaderStrip } from '@web/features/compose/header-strip';
import { Verdict } from '@web/features/compose/verdict';
import { InForceList } from '@web/features/in-force/in-force-list';
import { TemplateFields } from '@web/features/templates/template-fields';
import { useDraft } from '@web/state/draft';
import { AreaPicker, ComposerTools, WordFields, type ComposerProps } from './composer-parts';
import styles from './desk-composer.module.css';
import { DraftPreview } from './draft-preview';

/** The whole composer on one screen, at a desk or on a tablet. */
export function DeskComposer({ notices, onOpen }: ComposerProps): ReactNode {
  const { draft, result } = useDraft();
  const navigate = useNavigate();
  const forStations = goesTo(draft, 'eas');
  const [triedDraft, setTriedDraft] = useState<string>();
  const verdict = useRef<HTMLDivElement>(null);

  function drop(event: DragEvent): void {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    onOpen(file);
  }

  function review(): void {
    if (result.verdict === 'refused') {
      flushSync(() => setTriedDraft(draft.id));
      verdict.current?.scrollIntoView({ block: 'nearest' });
    } else void navigate('/review');
  }

  return (
    <div className={styles.composer} onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <div className={styles.notices}>{notices}</div>
      <section aria-label="Where" className={styles.where}>
        <AreaPicker />
      </section>
      <section aria-label="What" className={styles.what}>
        <div className={styles.tools}>
          <ComposerTools onOpen={onOpen} />
        </div>
        <ChannelFields />
        <div className={styles.fields}>
          <EventFields />
          <TemplateFields />
          {forStations && <AuthorityFields />}
          <WordFields />
        </div>
        <div ref={verdict} className={styles.verdict}>
          <InForceList />
          <Verdict insist={triedDraft === draft.id} />
        </div>
      </section>
      <section aria-label="Signal" className={styles.signal}>
        <div className={styles.header}>
          {forStations ? <HeaderStrip /> : <p>This is not for stations, so it has no header and makes no sound.</p>}
        </div>
        <div className={styles.bar}>
          {forStations && <AudioTimeline />}
          <Row className={styles.actions}>
            {forStations && <DraftPreview />}
            <Button variant="primary" onClick={review}>
              Review
            </Button>
          </Row>
        </div>
      </section>
    </div>
  );
}
