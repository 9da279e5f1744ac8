import { holdsAny } from '@shared/accounts/roles';
import { deleteScenario, getScenario, listScenarios, saveScenario } from '@shared/api/training';
import { endDrill, getDrill, getLatestDrill, simulateAnswer, startDrill } from '@shared/api/training';
import { getRoster, getTrainingRecord, ROSTER_READERS, setDrillInterval } from '@shared/api/training';
import { counted } from '@shared/text/words';
import type { Drill } from '@shared/training/drill';
import type { Caller } from '@server/accounts/caller';
import { readPeople } from '@server/accounts/people';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { repeat } from '@server/http/repeat';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { beginDrill, latestRow, settleDrills, stopDrill, toDrill } from './drills';
import { playDutyOfficer } from './duty-officer';
import { drillInterval, finishedDrills, readRoster } from './roster';
import { readBriefs, readScenario, removeScenario, storeScenario } from './scenarios';

function maySee({ person, agency, grants }: Caller, personId: string, agencyId: string): boolean {
  return personId === person.id || (agencyId === agency.id && holdsAny(grants, ROSTER_READERS));
}

async function visibleDrill({ db }: Store, caller: Caller, id: string): Promise<Drill> {
  const row = await db.selectFrom('drills').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row || !maySee(caller, row.personId, row.agencyId)) throw new Refusal(404, 'You have no such drill.');
  return toDrill(row);
}

function scenarioRoutes({ route, context }: Api): void {
  route(listScenarios, ({ caller }) => readBriefs(context, caller.agency));

  route(getScenario, ({ caller, params }) => readScenario(context, caller.agency, params.id));

  route(saveScenario, async ({ caller, body }) => ({
    id: await record(context, caller, (tx) => storeScenario(tx, caller.agency, body.scenario, body.id)),
  }));

  route(deleteScenario, async ({ caller, params }) => {
    await record(context, caller, (tx) => removeScenario(tx, caller.agency, params.id));
    return {};
  });
}

function drillRoutes({ app, route, context }: Api): void {
  repeat(app, 1000, () => settleDrills(context));

  route(startDrill, ({ caller, body }) => record(context, caller, (tx) => beginDrill(tx, caller, body.scenarioId)));

  route(endDrill, ({ caller, params, body }) =>
    record(context, caller, (tx) => stopDrill(tx, caller, params.id, body.by === 'holding' ? body.reason : undefined)),
  );

  route(getLatestDrill, async ({ caller }) => {
    await settleDrills(context);
    const row = await latestRow(context, caller.person.id);
    return { drill: row && toDrill(row) };
  });

  route(getDrill, async ({ caller, params }) => {
    await settleDrills(context);
    return visibleDrill(context, caller, params.id);
  });

  route(simulateAnswer, async ({ caller, params }) => {
    await record(context, caller, async (tx) => playDutyOfficer(tx, caller, await visibleDrill(tx, caller, params.id)));
    return {};
  });
}

function rosterRoutes({ route, context }: Api): void {
  route(getRoster, ({ caller }) => readRoster(context, caller.agency.id));

  route(getTrainingRecord, async ({ caller, params }) => {
    const [person] = await readPeople(context, { id: params.id });
    if (!person || !maySee(caller, person.id, person.agencyId)) throw new Refusal(404, 'You have no such record.');
    return { name: person.name, drills: await finishedDrills(context, person.id) };
  });

  route(setDrillInterval, ({ caller, body }) =>
    record(context, caller, async (tx) => {
      await drillInterval.write(tx, caller.agency.id, body);
      await tx.log({ kind: 'training-changed', summary: `A drill is due every ${counted(body.intervalDays, 'day')}` });
      return {};
    }),
  );
}

export function trainingRoutes(api: Api): void {
  scenarioRoutes(api);
  drillRoutes(api);
  rosterRoutes(api);
}
