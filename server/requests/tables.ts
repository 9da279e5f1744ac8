export type RequestTables = object;
