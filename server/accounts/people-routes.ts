import type { Agency } from '@shared/accounts/agency';
import type { Person } from '@shared/accounts/person';
import * as operations from '@shared/api/people';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { insertAgency, readAgencies, requirePlaceInPlan } from './agencies';
import type { Caller } from './caller';
import type { Context } from './identity';
import { createPerson, readPeople } from './people';
import { resetPerson } from './reset';

const administers = (caller: Caller, agencyId: string): boolean =>
  caller.agency.id === agencyId || caller.grants.includes('host-administrator');

async function administeredAgency(store: Store, caller: Caller, id: string): Promise<Agency> {
  const [agency] = await readAgencies(store, { id });
  if (!agency || !administers(caller, id)) throw new Refusal(404, 'You administer no such agency.');
  return agency;
}

async function administeredPerson(store: Store, caller: Caller, id: string): Promise<Person> {
  const [person] = await readPeople(store, { id });
  if (!person || !administers(caller, person.agencyId)) throw new Refusal(404, 'You administer no such person.');
  return person;
}

export function peopleRoutes({ route, context }: Api<Context>): void {
  route(operations.listAgencies, async ({ caller }) => {
    const agencies = (await readAgencies(context)).filter(({ id }) => administers(caller, id));
    return Promise.all(
      agencies.map(async (agency) => ({ ...agency, people: await readPeople(context, { agencyId: agency.id }) })),
    );
  });

  route(operations.addAgency, ({ caller, body }) =>
    record(context, caller, (tx) => insertAgency(tx, body, { host: false, person: caller.person.name })),
  );

  route(operations.changeAgency, ({ caller, params: { id }, body }) =>
    record(context, caller, async (tx) => {
      const { name, stationId, requireTotp } = body;
      await requirePlaceInPlan(tx, { ...(await administeredAgency(tx, caller, id)), stationId });
      await tx.db
        .updateTable('agencies')
        .set({ name, stationId: stationId ?? null, requireTotp: Number(requireTotp) })
        .where('id', '=', id)
        .execute();
      const summary = `${name}: station id ${stationId ?? 'by the plan'}, authenticators ${requireTotp ? 'required' : 'optional'}`;
      await tx.log({ kind: 'agency-changed', summary, agencyId: id, subjectId: id, details: body });
      return {};
    }),
  );

  route(operations.addPerson, async ({ caller, params, body: { roles, ...account } }) => {
    const agency = await administeredAgency(context, caller, params.id);
    return createPerson(context, caller, account, () => Promise.resolve({ agencyId: agency.id, roles }));
  });

  route(operations.changePerson, async ({ caller, params: { id }, body: { name, roles, disabled } }) => {
    await record(context, caller, async (tx) => {
      const { agencyId } = await administeredPerson(tx, caller, id);
      if (id === caller.person.id && (disabled || !roles.includes('administrator'))) {
        throw new Refusal(422, 'You cannot disable yourself or give up administration. Ask another administrator.');
      }
      await tx.db
        .updateTable('people')
        .set({ name, roles: JSON.stringify(roles), disabled: Number(disabled) })
        .where('id', '=', id)
        .execute();
      const summary = disabled ? `Disabled ${name}` : `${name} is now ${roles.join(', ')}`;
      await tx.log({ kind: 'account-changed', summary, agencyId, subjectId: id });
    });
    if (disabled) await context.identity.signOutEverywhere(id);
    return {};
  });

  route(operations.resetSignIn, async ({ caller, params, body }) => {
    await resetPerson(context, caller, await administeredPerson(context, caller, params.id), body.password);
    return {};
  });
}
