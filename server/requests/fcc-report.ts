import { mayHaveGoneOut } from '@shared/alert/delivery';
import { logFccReport } from '@shared/api/requests';
import { ownAlert } from '@server/alerts/own-alert';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { ownRequest } from './store';

export function fccReportRoutes({ route, context }: Api): void {
  route(logFccReport, ({ caller, body: { alertId, requestId } }) =>
    record(context, caller, async (tx) => {
      const request = requestId === undefined ? undefined : await ownRequest(tx, caller, requestId);
      const own = request ? undefined : await ownAlert(tx, caller, alertId);
      const [alert, draft] = [own ?? request?.alert, (own ?? request)?.draft];
      if (alert?.id !== alertId || draft?.mode !== 'live' || !mayHaveGoneOut(alert)) {
        throw new Refusal(409, 'No such alert reached the public, so there is nothing to report.');
      }
      const summary = [`Reported the alert of ${alert.issuedAt} to the FCC as false.`, ...alert.headers].join(' ');
      await tx.log({ kind: 'fcc-reported', subjectId: alertId, summary });
      return {};
    }),
  );
}
