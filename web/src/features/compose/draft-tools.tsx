import { FilePlus, FolderOpen, Save, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { writeDraftFile } from '@shared/alert/draft-file';
import { isUntouched } from '@shared/alert/kept-draft';
import { Button } from '@web/components/button';
import { FileButton } from '@web/components/file-button';
import { saveFile } from '@web/components/files';
import { useDraft } from '@web/state/draft';

export function DraftTools({ onOpen }: { onOpen: (file: File) => void }): ReactNode {
  const { draft, start, setAside, restore } = useDraft();
  const name = `${draft.mode}-${draft.event.replace(/\W/g, '').toLowerCase() || 'draft'}.json`;
  return (
    <>
      <Button variant="quiet" disabled={isUntouched(draft)} onClick={() => start()}>
        <FilePlus /> New
      </Button>
      <FileButton variant="quiet" accept=".json,.xml,.cap" onFile={onOpen}>
        <FolderOpen /> Open
      </FileButton>
      <Button variant="quiet" onClick={() => saveFile(name, 'application/json', writeDraftFile(draft))}>
        <Save /> Save
      </Button>
      {setAside && (
        <Button variant="quiet" onClick={restore}>
          <Undo2 /> Earlier draft
        </Button>
      )}
    </>
  );
}
