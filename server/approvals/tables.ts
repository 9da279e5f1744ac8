import '@server/database/tables';

declare module '@server/database/tables' {
  interface Tables {
    approvals: { id: string; agencyId: string; expiresAt: string; approval: string };
  }
}
