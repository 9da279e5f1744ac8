import '@server/database/tables';

declare module '@server/database/tables' {
  interface Tables {
    consoles: {
      id: string;
      agencyId: string;
      name: string;
      /** The SHA-256 of its credential, which only the paired browser holds. */
      tokenHash: string;
      pairedAt: string;
      /** When its sound was last heard on its return input. */
      provedAt: string | null;
      seenAt: string | null;
      /** Names its socket while it has one, so that the end of an older one is not taken for its own. */
      connectionId: string | null;
      /** Why it could not play, in its own words. */
      fault: string | null;
      /** 1 while its return input works. */
      listening: number | null;
    };
    /** One row for each alert that was released to the consoles. */
    console_plays: {
      alertId: string;
      agencyId: string;
      /** The one that was granted the start. */
      consoleId: string | null;
      /** When its timeline began, after any lead-in. */
      beganAt: string | null;
      abortAskedAt: string | null;
      eomAskedAt: string | null;
      /** The console that is to send the EOM that is owed, until it takes that on. */
      eomConsoleId: string | null;
    };
  }
}
