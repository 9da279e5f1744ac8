import { listLog } from '@shared/api/log';
import { actOnRequest, getRequest, listRequests, makeRequest } from '@shared/api/requests';

export const PHONE = '404 555 0100';

export const ask = (desk, draft = desk.draft(), changes = {}) =>
  desk.send(makeRequest, { body: { draft, phone: PHONE, ...changes } });
export const act = (desk, { id }, body) => desk.send(actOnRequest, { params: { id }, body });
export const read = (desk, { id }) => desk.call(getRequest, { params: { id } });
export const inbox = (desk, mode = 'live') => desk.call(listRequests, { query: { mode } });

/** Oldest first. */
export async function logOf(desk, query = {}) {
  return (await desk.call(listLog, { query: { mode: 'live', ...query } })).rows.toReversed();
}

export async function playOut(desk, alert, ending = { type: 'finished', proof: { kind: 'no-return-input' } }) {
  await desk.report(alert, { type: 'started' });
  await desk.report(alert, ending);
}
