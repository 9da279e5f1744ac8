export interface ApprovalTables {
  approvals: { id: string; agencyId: string; expiresAt: string; approval: string };
  /** An index of `draft.follows`, which is inside each release's JSON. */
  follow_ups: { alertId: string; earlierId: string };
}
