import { useMemo, useRef, useState, type DragEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useNavigate } from 'react-router';
import { goesTo } from '@shared/alert/channel';
import { reach, wholeReach } from '@shared/plans/choices';
import { DraftPreview } from '@web/app/draft-preview';
import { Button } from '@web/components/button';
import { Row } from '@web/components/layout';
import { useCapImport } from '@web/features/cap/open-cap';
import { Advice } from '@web/features/compose/advice';
import { AudioTimeline } from '@web/features/compose/audio-timeline';
import { AuthorityFields } from '@web/features/compose/authority-fields';
import { ChannelFields } from '@web/features/compose/channel-fields';
import { DraftTools } from '@web/features/compose/draft-tools';
import { EventFields } from '@web/features/compose/event-fields';
import { HeaderStrip } from '@web/features/compose/header-strip';
import { MessageField, SpanishField } from '@web/features/compose/message-fields';
import { useOpenDraft } from '@web/features/compose/use-open-draft';
import { Verdict } from '@web/features/compose/verdict';
import { FollowingNotice } from '@web/features/in-force/draft-notices';
import { InForceList } from '@web/features/in-force/in-force-list';
import { CountyPicker } from '@web/features/map/county-picker';
import { PracticeRole } from '@web/features/people/practice-role';
import { PhoneFields } from '@web/features/phones/phone-fields';
import { AnsweringNotice } from '@web/features/requests/answering-notice';
import { SoundNotices } from '@web/features/sound/sound-notices';
import { TemplateFields } from '@web/features/templates/template-fields';
import { TemplateTools } from '@web/features/templates/template-tools';
import { SpanishVoicePanel, VoicePanel } from '@web/features/voice/voice-panel';
import { useDraft } from '@web/state/draft';
import styles from './compose-page.module.css';

export function ComposePage(): ReactNode {
  const { plan, draft, result, edit } = useDraft();
  const navigate = useNavigate();
  const draftFile = useOpenDraft();
  const capFile = useCapImport();
  const forStations = goesTo(draft, 'eas');
  const spoken = forStations || goesTo(draft, 'weather-radio');
  const inReach = useMemo(
    () =>
      forStations ? reach(plan, { plan: plan.id, authority: draft.authority, county: draft.county }) : wholeReach(plan),
    [plan, forStations, draft.authority, draft.county],
  );
  const [triedDraft, setTriedDraft] = useState<string>();
  const verdict = useRef<HTMLDivElement>(null);

  function open(file: File): void {
    void (/\.(xml|cap)$/i.test(file.name) ? capFile : draftFile).open(file);
  }

  function drop(event: DragEvent): void {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    open(file);
  }

  function review(): void {
    if (result.verdict === 'refused') {
      flushSync(() => setTriedDraft(draft.id));
      verdict.current?.scrollIntoView({ block: 'nearest' });
    } else void navigate('/review');
  }

  return (
    <div className={styles.composer} onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <title>Compose – EAS Studio</title>
      <h1 className="visually-hidden">Compose</h1>
      <div className={styles.notices}>
        {forStations && <SoundNotices />}
        <AnsweringNotice />
        <FollowingNotice />
        {draftFile.report}
        {capFile.report}
      </div>
      <section aria-label="Where" className={styles.where}>
        <CountyPicker
          key={plan.id}
          geography={plan.geography}
          reach={inReach}
          areas={plan.areas}
          locations={draft.locations}
          onChange={(locations) => edit({ locations })}
          shapes={draft.shapes ?? []}
          onShapesChange={(shapes) => edit({ shapes: shapes.length > 0 ? shapes : undefined })}
          forWeatherRadio={goesTo(draft, 'weather-radio')}
          message={spoken ? { text: draft.message ?? '', onChange: (message) => edit({ message }) } : undefined}
        />
      </section>
      <section aria-label="What" className={styles.what}>
        <div className={styles.tools}>
          <TemplateTools />
          <DraftTools onOpen={open} />
          {draft.mode === 'practice' && <PracticeRole />}
        </div>
        <ChannelFields />
        <div className={styles.fields}>
          <EventFields />
          <TemplateFields />
          {forStations && <AuthorityFields />}
          {spoken && <MessageField />}
          <VoicePanel />
          {spoken && <Advice />}
          {spoken && (
            <SpanishField>
              <SpanishVoicePanel />
            </SpanishField>
          )}
          {goesTo(draft, 'phones') && <PhoneFields advice={!spoken && <Advice />} />}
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
