import { personSchema, type NewAccount, type Person } from '@shared/accounts/person';
import { ago, type Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { record, type Actor, type Transaction } from '@server/log/record';
import type { Context } from './identity';

/** A younger user may belong to an addition that is still under way. */
const LONGEST_ADDING_MS = 30_000;

type Where = { id: string } | { agencyId: string } | { username: string };

export async function readPeople({ db }: Store, where: Where): Promise<Person[]> {
  const rows = await db
    .selectFrom('people')
    .innerJoin('user', 'user.id', 'people.id')
    .selectAll('people')
    .select(['username', 'twoFactorEnabled'])
    .where((person) => ('id' in where ? person('people.id', '=', where.id) : person.and(where)))
    .orderBy('people.name')
    .execute();
  return rows.map((row) =>
    personSchema.parse({
      ...row,
      roles: JSON.parse(row.roles) as unknown,
      disabled: row.disabled === 1,
      hasTotp: Boolean(row.twoFactorEnabled),
    }),
  );
}

/** better-auth cannot share a transaction, so a server that dies while adding a person leaves a user who is nobody. */
async function dropHalfMade({ db, now }: Store, username: string): Promise<void> {
  await db
    .deleteFrom('user')
    .where('username', '=', username)
    .where('createdAt', '<', ago({ now }, LONGEST_ADDING_MS))
    .where('id', 'not in', db.selectFrom('people').select('id'))
    .execute();
}

/** Makes an account. `join` runs in the same transaction, and says which agency the person joins with which roles. */
export async function createPerson(
  context: Context,
  actor: Actor,
  { name, username, password }: NewAccount,
  join: (tx: Transaction) => Promise<Pick<Person, 'agencyId' | 'roles'>>,
): Promise<Person> {
  if ((await readPeople(context, { username })).length > 0) {
    throw new Refusal(409, `The user name "${username}" is taken. Choose another.`);
  }
  await dropHalfMade(context, username);
  const id = await context.identity.createUser(username, password);
  try {
    return await record(context, actor, async (tx) => {
      const { agencyId, roles } = await join(tx);
      await tx.db
        .insertInto('people')
        .values({ id, agencyId, name, roles: JSON.stringify(roles), disabled: 0 })
        .execute();
      const summary = `Added ${name} (${username}) as ${roles.join(', ')}`;
      await tx.log({ kind: 'account-changed', summary, agencyId, subjectId: id });
      return { id, agencyId, name, username, roles, disabled: false, hasTotp: false };
    });
  } catch (error) {
    await context.identity.deleteUser(id);
    throw error;
  }
}
