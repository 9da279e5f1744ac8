import { reportHeard, reportReturnInput } from '@shared/api/heard';
import { listHeardAlarms } from '@shared/api/heard-alarms';
import { buildHeaders } from '@shared/same/header';

/** From a fictional station, at the time at which a test's studio starts. */
export function header(changes = {}) {
  const issuedAt = new Date('2027-01-12T15:30:00Z');
  const fields = { originator: 'WXR', event: 'TOR', locations: ['039009'], durationMinutes: 30, issuedAt };
  return buildHeaders({ ...fields, stationId: 'KXXX/FM', ...changes })[0];
}

export function hear(desk, text, changes = {}) {
  const body = { header: text, cleanBursts: 3, ended: false, inputId: 'radio', ageMs: 0, ...changes };
  return desk.call(reportHeard, { body });
}

export function standBy(desk, changes = {}) {
  const body = { id: 'radio', name: 'Radio', status: 'listening', silentMs: 0, ...changes };
  return desk.call(reportReturnInput, { body });
}

/** For an agency that sets its own station id. Gives the alarm. */
export async function hearUnsent(desk) {
  await hear(desk, header({ stationId: desk.agency.stationId }));
  return (await desk.call(listHeardAlarms))[0];
}
