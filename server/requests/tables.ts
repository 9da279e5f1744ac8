import type { Mode } from '@shared/alert/draft';
import type { StoredRequest } from '@shared/requests/request';

declare module '@server/database/tables' {
  interface Tables {
    requests: {
      id: string;
      mode: Mode;
      draftId: string | null;
      /** Null for a request that came by phone. */
      fromAgencyId: string | null;
      /** Null where the agency that was asked does not use this studio. */
      toAgencyId: string | null;
      madeAt: string;
      status: StoredRequest['status'];
      request: string;
    };
  }
}
