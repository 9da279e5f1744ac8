import type { ReactNode } from 'react';
import { getSpokenForm, PRONUNCIATION_ROLES } from '@shared/api/voices';
import { Dialog } from '@web/components/dialog';
import { Loaded } from '@web/components/loaded';
import { useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useHolds } from '@web/state/session';
import { PronunciationForm } from './pronunciation-form';
import styles from './voice.module.css';

export function SpokenFormDialog({ onClose }: { onClose: () => void }): ReactNode {
  const spokenForm = useApi(getSpokenForm, { body: { draft: useDraft().draft } });
  const mayChange = useHolds(PRONUNCIATION_ROLES);
  return (
    <Dialog title="What the voice will say" wide onClose={onClose}>
      <Loaded query={spokenForm}>
        {({ spoken }) => (
          <blockquote aria-label="Spoken form" tabIndex={0} className={styles.script}>
            {spoken}
          </blockquote>
        )}
      </Loaded>
      <small>
        Numbers and abbreviations are written out for the voice alone. The alert’s text stays as you typed it.
      </small>
      {mayChange && (
        <>
          <h3>Fix a name, for this alert and all later ones</h3>
          <PronunciationForm />
        </>
      )}
    </Dialog>
  );
}
