import { z } from 'zod';

export const ROLES = ['trainee', 'originator', 'approver', 'administrator', 'auditor'] as const;
export const roleSchema = z.enum(ROLES);
export type Role = z.infer<typeof roleSchema>;

export const ROLE_DUTIES: Record<Role, string> = {
  trainee: 'Practices only',
  originator: 'Sends real alerts and requests',
  approver: 'Is the second person on a real alert',
  administrator: 'Manages people and settings',
  auditor: 'Reads the log',
};

/**
 * A role, or `host-administrator`: an administrator of the agency that set this installation up. Only she adds
 * agencies and amends plans, so no other agency can raise its own authority.
 */
export const grantSchema = z.enum([...ROLES, 'host-administrator']);
export type Grant = z.infer<typeof grantSchema>;

export const LIVE_ROLES: readonly Grant[] = ['originator', 'approver'];
export const LOG_ROLES: readonly Grant[] = ['originator', 'approver', 'administrator', 'auditor'];

/** An empty list grants nothing. */
export function holdsAny(held: readonly Grant[], wanted: readonly Grant[]): boolean {
  return wanted.some((grant) => held.includes(grant));
}
