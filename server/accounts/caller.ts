import type { Agency } from '@shared/accounts/agency';
import type { Person } from '@shared/accounts/person';
import { holdsAny, LOG_ROLES, type Grant } from '@shared/accounts/roles';
import type { Mode } from '@shared/alert/draft';
import type { Session } from '@shared/api/session';
import { readAgencies } from './agencies';
import type { Context } from './identity';
import { readPeople } from './people';

export type Caller = Session;

export function grantsOf(person: Person, agency: Agency): Grant[] {
  if (person.disabled || (agency.requireTotp && !person.hasTotp)) return [];
  return agency.host && person.roles.includes('administrator') ? [...person.roles, 'host-administrator'] : person.roles;
}

/** Whether she may read her agency's alerts, requests and log in this mode. A trainee reads only Practice. */
export function mayRead({ grants }: Caller, mode: Mode): boolean {
  return mode === 'practice' || holdsAny(grants, LOG_ROLES);
}

/** Read afresh for every request, so that disabling someone or changing her roles takes effect at once. */
export async function findCaller(context: Context, cookie: string | undefined): Promise<Caller | undefined> {
  const session = await context.identity.findSession(cookie);
  if (!session) return undefined;
  const desk = await context.db
    .selectFrom('desks')
    .select('mode')
    .where('sessionId', '=', session.sessionId)
    .executeTakeFirst();
  const [person] = await readPeople(context, { id: session.userId });
  if (!desk || !person || person.disabled) return undefined;
  const [agency] = await readAgencies(context, { id: person.agencyId });
  return (
    agency && { id: session.sessionId, person, agency, grants: grantsOf(person, agency), mode: desk.mode ?? undefined }
  );
}
