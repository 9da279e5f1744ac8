export interface ApprovalTables {
  approvals: { id: string; agencyId: string; expiresAt: string; approval: string };
}
