import '@server/database/tables';

declare module '@server/database/tables' {
  interface Tables {
    scenarios: { id: string; agencyId: string; scenario: string };
    drills: {
      id: string;
      agencyId: string;
      personId: string;
      scenarioId: string;
      /** As it stood at the start, so that a later edit changes no debrief. */
      scenario: string;
      startedAt: string;
      /** The log's length at the start. Only what is logged after it counts. */
      startSeq: number;
      /** The false alert that was staged for a correction. */
      stagedAlertId: string | null;
      status: 'running' | 'finished' | 'left';
      debrief: string | null;
    };
  }
}
