import type { Alert } from '@shared/alert/alert';
import { mayHaveGoneOut, postingsOf } from '@shared/alert/delivery';
import { isTakenBack, RELAY_MINUTES } from '@shared/alert/life-cycle';
import type { Known } from '@shared/heard/origin';
import { readHeard } from '@shared/heard/read-heard';
import { stationIdOf } from '@shared/plans/signal';
import { issueTime } from '@shared/same/describe-header';
import { MINUTE_MS } from '@shared/text/clock';
import { readAgencies } from '@server/accounts/agencies';
import { ALERT_COLUMNS, toAlert } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import { currentPlan } from '@server/plans/store';
import { readPreviews } from './previews';
import { playedOutBy } from './store';

/** An encoder may hold what was played to it, and may fetch what was posted for as long as that is in force. */
function mayAirUntil(alert: Alert): string {
  const held = Date.parse(playedOutBy(alert)) + RELAY_MINUTES * MINUTE_MS;
  const isPosted = postingsOf(alert).length > 0 && !isTakenBack(alert.state);
  return new Date(Math.max(held, isPosted ? Date.parse(alert.expiresAt) : 0)).toISOString();
}

async function sentInMinute({ db }: Store, minute: Date): Promise<Alert[]> {
  const rows = await db
    .selectFrom('alerts')
    .select(ALERT_COLUMNS)
    // These two leave nothing out. They let the index find the minute.
    .where('agencyId', 'in', db.selectFrom('agencies').select('id'))
    .where('mode', 'in', ['live', 'practice'])
    .where('issuedAt', '>=', minute.toISOString())
    .where('issuedAt', '<', new Date(minute.getTime() + MINUTE_MS).toISOString())
    .execute();
  return rows.map(toAlert).filter(mayHaveGoneOut);
}

/** All that bears on whose header this is. */
export async function knownAbout(store: Store, agencyId: string, header: string, heardAt: Date): Promise<Known> {
  const [agency] = await readAgencies(store, { id: agencyId });
  const parts = readHeard(header);
  const alerts = parts ? await sentInMinute(store, issueTime(parts.issued, heardAt)) : [];
  const practice = alerts
    .filter(({ draft }) => draft.mode === 'practice')
    .map((alert) => ({
      headers: alert.headers,
      until: playedOutBy(alert),
      by: alert.agency.id === agencyId ? alert.person.name : alert.agency.name,
    }));
  return {
    stationId: agency ? stationIdOf(await currentPlan(store, agency.plan), agency) : '',
    sent: alerts
      .filter(({ draft }) => draft.mode === 'live')
      .map((alert) => ({
        id: alert.id,
        ours: alert.agency.id === agencyId,
        headers: alert.headers,
        until: mayAirUntil(alert),
      }))
      .sort((a, b) => Number(b.ours) - Number(a.ours)),
    monitored: [...practice, ...(await readPreviews(store, agencyId))],
  };
}
