import type { Alert } from '@shared/alert/alert';
import { ipawsOutcomeOf } from '@shared/alert/delivery';
import { listIpawsAlarms, silenceIpawsAlarm } from '@shared/api/ipaws';
import { ownAlert } from '@server/alerts/own-alert';
import { ALERT_COLUMNS, toAlert } from '@server/alerts/store';
import { ago, type Store } from '@server/database/store';
import { recordOutcome } from '@server/delivery/outcomes';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';

/** A server that was down until after an alert expired must still tell someone. */
const KEPT_AFTER_EXPIRY_MS = 24 * 3_600_000;

async function alarmingAlerts({ db, now }: Store, agencyId: string): Promise<Alert[]> {
  const rows = await db
    .selectFrom('alerts')
    .select(ALERT_COLUMNS)
    .where('mode', '=', 'live')
    .where('agencyId', '=', agencyId)
    .where('expiresAt', '>', ago({ now }, KEPT_AFTER_EXPIRY_MS))
    .where('deliveries', 'like', '%"alarm":true%')
    .orderBy('issuedAt', 'desc')
    .execute();
  return rows.map(toAlert);
}

export function alarmRoutes({ context, route }: Api): void {
  route(listIpawsAlarms, ({ caller }) => alarmingAlerts(context, caller.agency.id));

  route(silenceIpawsAlarm, async ({ caller, params }) => {
    await record(context, caller, async (tx) => {
      const alert = await ownAlert(tx, caller, params.id);
      const outcome = ipawsOutcomeOf(alert);
      if (!outcome?.alarm) return;
      const postings = [{ route: 'ipaws', outcome: { ...outcome, alarm: false } }] as const;
      await recordOutcome(tx, alert, { words: 'The alarm about IPAWS was seen', postings });
    });
    return {};
  });
}
