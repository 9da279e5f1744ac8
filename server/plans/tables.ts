export type PlanTables = object;
