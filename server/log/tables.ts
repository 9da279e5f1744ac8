import type { Mode } from '@shared/alert/draft';
import type { LogHead, LogKind } from '@shared/log/entry';

export interface StoredEntry {
  seq: number;
  at: string;
  kind: LogKind;
  mode: Mode;
  /** Empty for an entry that belongs to the installation, such as a sign-in under an unknown name. */
  agencyId: string;
  personId: string;
  person: string;
  subjectId: string;
  summary: string;
  details: string;
  hash: string;
}

declare module '@server/database/tables' {
  interface Tables {
    log: StoredEntry;
    /** One row: the newest entry's number and hash. */
    log_head: LogHead;
  }
}
