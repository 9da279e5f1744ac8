import { useState, type ReactNode } from 'react';
import { MAX_DRAFT_FILE_BYTES, readDraftFile } from '@shared/alert/draft-file';
import { getPlan } from '@shared/api/plans';
import { Button } from '@web/components/button';
import { readFile } from '@web/components/files';
import { Notice } from '@web/components/notice';
import { queryClient, queryFor } from '@web/state/api';
import { useDraft } from '@web/state/draft';

interface Report {
  tone: 'failed' | 'info';
  words: string;
}

/** Opens a draft file as a new draft. A file that is refused leaves the present draft as it was. */
export function useOpenDraft(): { open: (file: File) => Promise<void>; report: ReactNode } {
  const { draft, start } = useDraft();
  const [report, setReport] = useState<Report>();

  async function tryToOpen(file: File): Promise<Report | undefined> {
    const refuse = (reason: string): Report => ({ tone: 'failed', words: `${file.name} was not opened. ${reason}` });
    const read = await readFile(file, MAX_DRAFT_FILE_BYTES, readDraftFile);
    if (!read.ok) return refuse(read.reason);

    // Criteria are attested by the person who sends, about today's case, and never by a file.
    const { mode, attested, recordingId, spanishRecordingId, follows, requestId, ...opened } = read.value;
    if (mode !== draft.mode) {
      return refuse(`It is a ${mode} draft, and a draft never changes mode. Change mode, then open it again.`);
    }
    if (mode === 'live' && opened.plan !== draft.plan)
      return refuse(`It is for plan "${opened.plan}", not your agency’s.`);
    try {
      await queryClient.query(queryFor(getPlan, { params: { id: opened.plan } }));
    } catch (error) {
      return refuse((error as Error).message);
    }
    start(opened);
    const anothers = mode === 'live' && (opened.authority !== draft.authority || opened.county !== draft.county);
    return anothers ? { tone: 'info', words: 'The file was another agency’s. It is now checked as yours.' } : undefined;
  }

  return {
    open: async (file) => setReport(await tryToOpen(file)),
    report: report && (
      <Notice tone={report.tone} actions={<Button onClick={() => setReport(undefined)}>Dismiss</Button>}>
        {report.words}
      </Notice>
    ),
  };
}
