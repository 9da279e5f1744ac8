import { statusOf } from '@shared/alert/in-force';
import { getFollowUpDraft, listAlertsInForce } from '@shared/api/alerts';
import { playOut } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

export const ALONE = { aloneReason: 'Nobody else is here' };

/** A studio in which one alert has been played, a CDW unless `changes` say otherwise. */
export async function sent(changes = {}, agency = AGENCIES.gema, ending = undefined) {
  const studio = await startStudio();
  const desk = await studio.join(agency);
  const alert = (await desk.release(desk.draft({ event: 'CDW', message: 'Stay in.', ...changes }), ALONE)).body;
  await playOut(desk, alert, ending);

  const ask = (kind, params = alert) => desk.send(getFollowUpDraft, { params: { id: params.id }, query: { kind } });
  const written = async (kind, earlier = alert) => (await ask(kind, earlier)).body.draft;
  const follow = async (kind, edits = {}, { earlier = alert, order = {} } = {}) =>
    desk.release({ ...(await written(kind, earlier)), ...edits }, order);
  async function accounted({ id } = alert) {
    const alerts = await desk.call(listAlertsInForce, { query: { mode: 'live', plan: agency.plan, alertId: id } });
    return alerts.find((each) => each.id === id);
  }
  const board = async (which = alert) => statusOf(await accounted(which)).words;
  return { studio, desk, alert, ask, written, follow, accounted, board };
}
