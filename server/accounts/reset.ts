import type { Person } from '@shared/accounts/person';
import { record, type Actor } from '@server/log/record';
import { startAfresh } from './authenticate';
import type { Context } from './identity';

/** For someone who has lost her password or her authenticator. */
export async function resetPerson(context: Context, actor: Actor, person: Person, password: string): Promise<void> {
  await context.identity.reset(person.id, password);
  await record(context, actor, async (tx) => {
    await startAfresh(tx, person);
    await tx.log({
      kind: 'account-changed',
      summary: `Reset the password and authenticator of ${person.name}`,
      agencyId: person.agencyId,
      subjectId: person.id,
    });
  });
}
