import '@server/database/tables';

declare module '@server/database/tables' {
  interface Tables {
    /** One row each time a version came into force. Rows are never changed, so an old alert's version stays readable. */
    plan_versions: {
      planId: string;
      /** Counts from 1 within a plan. The highest is in force. */
      seq: number;
      version: string;
      at: string;
      /** Empty for an edition that came with the studio. */
      person: string;
      summary: string;
      file: string;
    };
  }
}
