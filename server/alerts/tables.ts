import type { Mode } from '@shared/alert/draft';
import type { AlertState } from '@shared/alert/life-cycle';

declare module '@server/database/tables' {
  interface Tables {
    alerts: {
      id: string;
      agencyId: string;
      idempotencyKey: string;
      voiceId: string | null;
      /** When the next report from the console is overdue, while one is awaited. */
      dueAt: string | null;
      mode: Mode;
      plan: string;
      /** As sent: DMO in practice. */
      event: string;
      issuedAt: string;
      expiresAt: string;
      status: AlertState['status'];
      state: string;
      /** The deliveries that the server makes itself, as JSON. Null for an alert released by version 0.1.0. */
      deliveries: string | null;
      /** 1 while the server has more to do for one of those. */
      underWay: number | null;
      release: string;
    };
    /** An index of `draft.follows`, which is inside each release's JSON. */
    follow_ups: { alertId: string; earlierId: string };
    draft_modes: { draftId: string; mode: Mode };
  }
}
