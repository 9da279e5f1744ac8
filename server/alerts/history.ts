import { sql, type Expression, type ExpressionBuilder, type RawBuilder, type SqlBool } from 'kysely';
import { accountFor, type Accounted } from '@shared/alert/account';
import type { Alert } from '@shared/alert/alert';
import { mayHaveGoneOut } from '@shared/alert/delivery';
import type { Mode } from '@shared/alert/draft';
import type { StateGeography } from '@shared/geography/state';
import { findState } from '@shared/geography/states';
import { remembered } from '@server/database/remembered';
import type { Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';
import { ALERT_COLUMNS, toAlert } from './store';

type Choice = (alert: ExpressionBuilder<Tables, 'alerts'>) => Expression<SqlBool>;

/** Every location of an alert is in its plan's one state. */
export function geographyOf({ id, draft }: Pick<Alert, 'id' | 'draft'>): StateGeography {
  const geography = findState(draft.locations[0]?.slice(1, 3) ?? '');
  if (!geography) throw new Error(`Alert ${id} is for no known state.`);
  return geography;
}

function relatedIds({ db }: Store, chosen: Choice): RawBuilder<string> {
  return sql<string>`(
    with recursive related (id) as (
      select id from ${db.selectFrom('alerts').select('id').where(chosen).as('chosen')}
      union
      select case when link."alertId" = related.id then link."earlierId" else link."alertId" end
      from related join follow_ups as link on link."alertId" = related.id or link."earlierId" = related.id
    )
    select id from related)`;
}

const printUnreadable = remembered(100, (id) => {
  console.error(`Alert ${id} cannot be read, so it and its follow-ups are left out. Run "eas-studio verify-log".`);
  return id;
});

/** Nothing for a damaged row, which must hold up neither the feed nor anyone's next alert. */
function readable(row: Parameters<typeof toAlert>[0] & { id: string; expiresAt: string }): Alert | undefined {
  try {
    // An alert that was staged for a drill expires with the drill.
    const alert = { ...toAlert(row), expiresAt: row.expiresAt };
    geographyOf(alert);
    return alert;
  } catch {
    printUnreadable(row.id);
    return undefined;
  }
}

/** The chosen alerts and all that are related to them by follow-ups, in the order of release, each with its account. */
export async function readHistory(store: Store, chosen: Choice): Promise<Accounted<Alert>[]> {
  const rows = await store.db
    .selectFrom('alerts')
    .select([...ALERT_COLUMNS, 'id', 'expiresAt'])
    .where('id', 'in', relatedIds(store, chosen))
    // The log has the true order, which a time in whole seconds, from a clock that may be set back, does not.
    .orderBy((query) =>
      query
        .selectFrom('log')
        .select(({ fn }) => fn.min('seq').as('seq'))
        .whereRef('subjectId', '=', 'alerts.id'),
    )
    .execute();
  const history = rows.map(readable);
  const damaged = rows.filter((_, index) => !history[index]).map(({ id }) => id);
  if (damaged.length === 0)
    return accountFor(
      history.filter((alert) => alert !== undefined),
      geographyOf,
      store.now(),
    );
  // Its whole emergency goes, or a false alert would stand again for want of its correction.
  const lost = relatedIds(store, (alert) => alert('id', 'in', damaged));
  return readHistory(store, (alert) => alert.and([chosen(alert), alert('id', 'not in', lost)]));
}

export async function readRelatedAlerts(store: Store, ids: string[]): Promise<Accounted<Alert>[]> {
  return ids.length === 0 ? [] : readHistory(store, (alert) => alert('id', 'in', ids));
}

export interface Scope {
  mode: Mode;
  plan: string;
  /** Practice is each agency's own. */
  agencyId: string;
  /** One of the agency's alerts that is wanted even if it has expired. */
  alertId?: string | undefined;
}

export function readHistoryInForce(
  store: Store,
  { mode, plan, agencyId, alertId }: Scope,
): Promise<Accounted<Alert>[]> {
  return readHistory(store, (alert) => {
    const shared = alert.and({ mode, plan, ...(mode === 'practice' && { agencyId }) });
    const unexpired = alert.and([shared, alert('expiresAt', '>', store.now().toISOString())]);
    return alertId === undefined ? unexpired : alert.or([unexpired, alert.and({ id: alertId, mode, agencyId })]);
  });
}

/**
 * Unexpired alerts of which any part may have gone out. An aborted or failed one counts, since a decoder that heard its
 * header holds it.
 */
export function isListed(alert: Alert, now: Date): boolean {
  return new Date(alert.expiresAt) > now && mayHaveGoneOut(alert);
}

/** Newest first. */
export async function alertsInForce(store: Store, scope: Scope): Promise<Accounted<Alert>[]> {
  const history = await readHistoryInForce(store, scope);
  const now = store.now();
  return history.filter((alert) => isListed(alert, now) || alert.id === scope.alertId).reverse();
}
