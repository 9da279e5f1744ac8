export interface SettingTables {
  settings: { owner: string; key: string; value: string };
}
