import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { goesTo } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { reach, wholeReach } from '@shared/plans/choices';
import { Advice } from '@web/features/compose/advice';
import { DraftTools } from '@web/features/compose/draft-tools';
import { MessageField, SpanishField } from '@web/features/compose/message-fields';
import { CountyPicker } from '@web/features/map/county-picker';
import { PracticeRole } from '@web/features/people/practice-role';
import { PhoneFields } from '@web/features/phones/phone-fields';
import { TemplateTools } from '@web/features/templates/template-tools';
import { SpanishVoicePanel, VoicePanel } from '@web/features/voice/voice-panel';
import { useDraft } from '@web/state/draft';

/** What the page gives to each layout of the composer. */
export interface ComposerProps {
  notices: ReactNode;
  onOpen: (file: File) => void;
}

const isSpoken = (draft: Draft): boolean => goesTo(draft, 'eas') || goesTo(draft, 'weather-radio');

export function AreaPicker(props: Pick<ComponentProps<typeof CountyPicker>, 'thumbControls'>): ReactNode {
  const { plan, draft, edit } = useDraft();
  const forStations = goesTo(draft, 'eas');
  const inReach = useMemo(
    () =>
      forStations ? reach(plan, { plan: plan.id, authority: draft.authority, county: draft.county }) : wholeReach(plan),
    [plan, forStations, draft.authority, draft.county],
  );
  return (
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
      message={isSpoken(draft) ? { text: draft.message ?? '', onChange: (message) => edit({ message }) } : undefined}
      {...props}
    />
  );
}

export function ComposerTools({ onOpen }: Pick<ComposerProps, 'onOpen'>): ReactNode {
  const { draft } = useDraft();
  return (
    <>
      <TemplateTools />
      <DraftTools onOpen={onOpen} />
      {draft.mode === 'practice' && <PracticeRole />}
    </>
  );
}

export function WordFields(): ReactNode {
  const { draft } = useDraft();
  const spoken = isSpoken(draft);
  return (
    <>
      {spoken && <MessageField />}
      <VoicePanel />
      {spoken && <Advice />}
      {spoken && (
        <SpanishField>
          <SpanishVoicePanel />
        </SpanishField>
      )}
      {goesTo(draft, 'phones') && <PhoneFields advice={!spoken && <Advice />} />}
    </>
  );
}
