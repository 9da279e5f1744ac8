export type CapTables = object;
