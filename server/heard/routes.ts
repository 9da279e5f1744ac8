import * as heard from '@shared/api/heard';
import { listHeardAlarms } from '@shared/api/heard-alarms';
import { nameHeard } from '@shared/heard/read-heard';
import { mayRead } from '@server/accounts/caller';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record, type Actor } from '@server/log/record';
import { logHearing } from './log-hearing';
import { notePreview } from './previews';
import { noteReturnInput, returnInputsOf } from './return-inputs';
import { countUnseenAlarms, findOnAir, readHeardAlerts, unseenAlarms } from './store';

export function heardRoutes({ route, context }: Api): void {
  async function receiptFor({ agency }: Actor): Promise<{ alarms: number }> {
    return { alarms: await countUnseenAlarms(context, agency.id) };
  }

  for (const report of [heard.reportHeard, heard.reportConsoleHeard]) {
    route(report, async ({ caller, body }) => {
      await record(context, caller, (tx) => logHearing(tx, caller.agency.id, body));
      return receiptFor(caller);
    });
  }

  for (const report of [heard.reportReturnInput, heard.reportConsoleInput]) {
    route(report, async ({ caller, body }) => {
      await noteReturnInput(context, caller.agency.id, body);
      return receiptFor(caller);
    });
  }

  route(heard.reportPreview, async ({ caller, body }) => {
    await notePreview(context, caller, body.headers);
    return {};
  });

  route(heard.listHeard, async ({ caller, query }) => {
    // What was broadcast is public. What a colleague previewed is not.
    const choice = { ...query, withMonitor: mayRead(caller, 'live'), limit: query.limit + 1 };
    const alerts = await readHeardAlerts(context, caller.agency.id, choice);
    return {
      alerts: alerts.slice(0, query.limit),
      more: alerts.length > query.limit,
      hasReturnInput: (await returnInputsOf(context, caller.agency.id)).length > 0,
    };
  });

  route(heard.getAir, async ({ caller }) => ({ onAir: await findOnAir(context, caller.agency.id) }));

  route(listHeardAlarms, ({ caller }) => unseenAlarms(context, caller.agency.id));

  route(heard.silenceHeardAlarm, async ({ caller, params: { id } }) => {
    await record(context, caller, async (tx) => {
      const alarming = await tx.db
        .selectFrom('heard_alerts')
        .select('header')
        .where((row) => row.and({ id, agencyId: caller.agency.id, origin: 'unsent' }))
        .executeTakeFirst();
      if (!alarming) throw new Refusal(404, 'Your agency has no such alarm.');
      if (!(await unseenAlarms(tx, caller.agency.id)).some((alarm) => alarm.id === id)) return;
      const summary = `Saw the alarm about a header that this studio did not send: ${nameHeard(alarming.header)}`;
      await tx.log({ kind: 'heard-alarm-seen', subjectId: id, summary });
    });
    return {};
  });
}
