import type { HeardAlert, Transmission } from '@shared/heard/heard-alert';
import { readHeard } from '@shared/heard/read-heard';
import { MINUTE_MS } from '@shared/text/clock';
import type { SelectQueryBuilder } from 'kysely';
import { ago, type Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';

/** A header's four digits can say no more than 99 hours and 99 minutes. */
export const LONGEST_PERIOD_MS = 101 * 60 * MINUTE_MS;
const DAY_MS = 24 * 60 * MINUTE_MS;

/** With no EOM, a transmission is over after the longest attention signal and a message of two minutes. */
const LONGEST_TRANSMISSION_MS = 2.5 * MINUTE_MS;

/** When the last of these headers has been sent, if they are played at once, each with the longest message. */
export function playedOutBy({ issuedAt, headers }: { issuedAt: string; headers: readonly string[] }): string {
  return new Date(Date.parse(issuedAt) + headers.length * LONGEST_TRANSMISSION_MS).toISOString();
}

type Row = Tables['heard_alerts'];

function heardBy({ db }: Store, agencyId: string): SelectQueryBuilder<Tables, 'heard_alerts', Row> {
  return db.selectFrom('heard_alerts').selectAll('heard_alerts').where('heard_alerts.agencyId', '=', agencyId);
}

function toTransmission({ agencyId, firstId, lastHeardAt, ended, ...row }: Row): Transmission {
  return { ...row, ended: ended === 1 };
}

interface Choice {
  from?: string | undefined;
  until?: string | undefined;
  current?: boolean | undefined;
  withMonitor: boolean;
  limit: number;
}

/** Newest first, by when each was first heard. */
export async function readHeardAlerts(store: Store, agencyId: string, choice: Choice): Promise<HeardAlert[]> {
  const { from, until, current, withMonitor, limit } = choice;
  let query = heardBy(store, agencyId).whereRef('firstId', '=', 'id');
  if (from) query = query.where('heardAt', '>=', from);
  if (until) query = query.where('heardAt', '<', until);
  if (!withMonitor) query = query.where('origin', '!=', 'monitor');
  if (current) {
    query = query
      .where('heardAt', '>', ago(store, LONGEST_PERIOD_MS))
      .where((row) => row('heardAt', '>', ago(store, DAY_MS)).or('expiresAt', '>', ago(store, 0)));
  }
  const firsts = await query.orderBy('heardAt', 'desc').limit(limit).execute();
  if (firsts.length === 0) return [];
  const ids = firsts.map(({ id }) => id);
  const relays = await heardBy(store, agencyId)
    .where('firstId', 'in', ids)
    .whereRef('firstId', '!=', 'id')
    .orderBy('heardAt')
    .execute();
  return firsts.map((first) => ({
    ...toTransmission(first),
    relays: relays.filter(({ firstId }) => firstId === first.id).map(toTransmission),
  }));
}

function unseenBy(store: Store, agencyId: string): SelectQueryBuilder<Tables, 'heard_alerts', Row> {
  return heardBy(store, agencyId)
    .where('origin', '=', 'unsent')
    .where((alarm) =>
      alarm.not(
        alarm.exists(
          alarm
            .selectFrom('log')
            .select('seq')
            .whereRef('subjectId', '=', 'heard_alerts.id')
            .where('kind', '=', 'heard-alarm-seen'),
        ),
      ),
    );
}

/** Newest first. */
export async function unseenAlarms(store: Store, agencyId: string): Promise<Transmission[]> {
  return (await unseenBy(store, agencyId).orderBy('heardAt', 'desc').execute()).map(toTransmission);
}

export async function countUnseenAlarms(store: Store, agencyId: string): Promise<number> {
  const { count } = await unseenBy(store, agencyId)
    .clearSelect()
    .select(({ fn }) => fn.countAll().as('count'))
    .executeTakeFirstOrThrow();
  return Number(count);
}

/** A national emergency message has no limit of length (47 CFR 11.33(a)(9)). */
function mayBePlaying(store: Store, { header, lastHeardAt, expiresAt }: Row): boolean {
  if (lastHeardAt > ago(store, LONGEST_TRANSMISSION_MS)) return true;
  return readHeard(header)?.event === 'EAN' && expiresAt > ago(store, 0);
}

/** The studio knows when its own alert has ended, even if the page that was listening missed the EOM. */
export async function findOnAir(store: Store, agencyId: string): Promise<Transmission | undefined> {
  const unended = await heardBy(store, agencyId)
    .where('lastHeardAt', '>', ago(store, DAY_MS))
    .where('ended', '=', 0)
    .leftJoin('alerts', 'alerts.id', 'alertId')
    .where((row) => row('origin', 'not in', ['own', 'monitor']).or(row.and({ origin: 'own', status: 'on-air' })))
    .orderBy('lastHeardAt', 'desc')
    .execute();
  const playing = unended.find((row) => mayBePlaying(store, row));
  return playing && toTransmission(playing);
}

/** The newest required test. `own` counts the agency's own too, which says nothing of any station. */
export async function lastTestHeard(store: Store, agencyId: string, own: boolean): Promise<Row | undefined> {
  return heardBy(store, agencyId)
    .where('origin', 'not in', own ? ['monitor'] : ['monitor', 'own'])
    .where((row) => row.or(['RWT', 'RMT', 'NPT'].map((event) => row('header', 'like', `ZCZC-___-${event}-%`))))
    .orderBy('heardAt', 'desc')
    .limit(1)
    .executeTakeFirst();
}
