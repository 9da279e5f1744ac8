import { randomBytes } from 'node:crypto';
import { createIdentity } from '@server/accounts/identity';
import { readPeople } from '@server/accounts/people';
import { resetPerson } from '@server/accounts/reset';
import { Failure } from '@server/failure';
import { record, systemActor } from '@server/log/record';
import { withExistingStore, type DataOptions } from './data-location';
import { EXIT, type Exit } from './exit';

/** Whoever can open the database can change it anyway. This way, the log says so. */
export function recover(username: string, options: DataOptions): Promise<Exit> {
  return withExistingStore(options, async (store) => {
    const [person] = await readPeople(store, { username: username.toLowerCase() });
    if (!person) throw new Failure(`Nobody has the user name "${username}".`);

    const actor = systemActor('Command line', person.agencyId);
    const password = randomBytes(15).toString('base64url');
    await resetPerson({ ...store, identity: await createIdentity(store, false) }, actor, person, password);
    if (person.disabled) {
      await record(store, actor, async ({ db, log }) => {
        await db.updateTable('people').set({ disabled: 0 }).where('id', '=', person.id).execute();
        await log({ kind: 'account-changed', summary: `Enabled ${person.name}`, subjectId: person.id });
      });
    }
    console.log(`${person.name} can sign in with this password, and should then change it:\n\n  ${password}\n`);
    return EXIT.success;
  });
}
