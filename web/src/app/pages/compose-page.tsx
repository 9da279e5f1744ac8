import type { ReactNode } from 'react';
import { goesTo } from '@shared/alert/channel';
import { DeskComposer } from '@web/app/desk-composer';
import { PhoneComposer } from '@web/app/phone/lazy';
import { usePhone } from '@web/components/use-phone';
import { useCapImport } from '@web/features/cap/open-cap';
import { useOpenDraft } from '@web/features/compose/use-open-draft';
import { FollowingNotice } from '@web/features/in-force/draft-notices';
import { AnsweringNotice } from '@web/features/requests/answering-notice';
import { SoundNotices } from '@web/features/sound/sound-notices';
import { useDraft } from '@web/state/draft';

export function ComposePage(): ReactNode {
  const forStations = goesTo(useDraft().draft, 'eas');
  const draftFile = useOpenDraft();
  const capFile = useCapImport();
  const Composer = usePhone() ? PhoneComposer : DeskComposer;

  function open(file: File): void {
    void (/\.(xml|cap)$/i.test(file.name) ? capFile : draftFile).open(file);
  }

  const notices = (
    <>
      {forStations && <SoundNotices />}
      <AnsweringNotice />
      <FollowingNotice />
      {draftFile.report}
      {capFile.report}
    </>
  );
  return (
    <>
      <title>Compose – EAS Studio</title>
      <h1 className="visually-hidden">Compose</h1>
      <Composer notices={notices} onOpen={open} />
    </>
  );
}
