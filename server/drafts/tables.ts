import type { Mode } from '@shared/alert/draft';

declare module '@server/database/tables' {
  interface Tables {
    draft_shelves: { personId: string; mode: Mode; revision: number; shelf: string };
    /** `sentAs` is the id of an alert or a request. */
    sent_drafts: { sentAs: string; draftId: string; personId: string; sessionId: string; content: string };
  }
}
