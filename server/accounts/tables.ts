import type { Mode } from '@shared/alert/draft';

declare module '@server/database/tables' {
  interface Tables {
    /** This and `session` are better-auth's tables. The studio only reads these columns. */
    user: { id: string; username: string; createdAt: string; twoFactorEnabled: boolean | number | null };
    session: { id: string; expiresAt: Date | string };
    agencies: {
      id: string;
      name: string;
      plan: string;
      authority: string;
      county: string | null;
      stationId: string | null;
      host: number;
      requireTotp: number;
    };
    people: { id: string; agencyId: string; name: string; roles: string; disabled: number };
    /** One row a sign-in: the mode chosen, and when a page was last known to be open. */
    desks: { sessionId: string; personId: string; mode: Mode | null; seenAt: string | null };
    guesses: { subject: string; count: number; lastAt: string };
  }
}
