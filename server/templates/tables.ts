import '@server/database/tables';

declare module '@server/database/tables' {
  interface Tables {
    templates: { id: string; agencyId: string; template: string };
  }
}
