export type ApprovalTables = object;
