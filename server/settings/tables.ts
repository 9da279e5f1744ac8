import '@server/database/tables';

declare module '@server/database/tables' {
  interface Tables {
    settings: { owner: string; key: string; value: string };
  }
}
