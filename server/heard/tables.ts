import type { Origin } from '@shared/heard/heard-alert';

declare module '@server/database/tables' {
  interface Tables {
    /** One row for each station that was heard to transmit an alert. */
    heard_alerts: {
      id: string;
      agencyId: string;
      /** The row of the alert's first transmission, which is this row's own unless it is a relay. */
      firstId: string;
      header: string;
      heardAt: string;
      /** Later than `heardAt` once the station has sent it again. */
      lastHeardAt: string;
      expiresAt: string;
      origin: Origin;
      alertId: string | null;
      cleanBursts: number;
      /** 1 once an EOM has followed `lastHeardAt`. */
      ended: number;
    };
    return_inputs: {
      id: string;
      agencyId: string;
      name: string;
      status: 'listening' | 'lost';
      /** Told from what it has heard: a loop-back hears only the studio's own alerts. */
      wiring: 'unknown' | 'loop-back' | 'receiver';
      firstAt: string;
      reportedAt: string;
      silentSince: string;
    };
  }
}
