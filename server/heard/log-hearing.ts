import { randomUUID } from 'node:crypto';
import type { reportHeard } from '@shared/api/heard';
import type { InputOf } from '@shared/api/request-for';
import type { Origin } from '@shared/heard/heard-alert';
import { findOrigin, isReplay, type Whose } from '@shared/heard/origin';
import { expiryOf, identityOf, nameHeard, readHeard, stationOf } from '@shared/heard/read-heard';
import { MINUTE_MS } from '@shared/text/clock';
import type { Tables } from '@server/database/tables';
import type { Transaction } from '@server/log/record';
import { knownAbout } from './known';
import { learnWiring } from './return-inputs';
import { LONGEST_PERIOD_MS } from './store';

/** An alert that has expired already, as one from an encoder with a slow clock has, is still one alert for this long. */
const SAME_ALERT_MS = 15 * MINUTE_MS;
/** Inputs hear one transmission this far apart at most. A header that comes later than this is being sent again. */
const SAME_TRANSMISSION_MS = 10_000;

type Hearing = InputOf<typeof reportHeard>['body'];
type Row = Tables['heard_alerts'];
type Span = Pick<Row, 'heardAt' | 'expiresAt'>;

const OPENINGS: Record<Origin, string> = {
  own: 'Heard back',
  relay: 'Heard relayed',
  monitor: 'Picked up from a preview or Practice',
  other: 'Heard',
  unsent: 'Heard with this agency’s station id, and NOT sent by this studio',
};

function openingFor(whose: Whose): string {
  if (isReplay(whose)) return 'A replay of an earlier alert, NOT sent by this studio';
  return whose.playedBy === undefined ? OPENINGS[whose.origin] : `${OPENINGS[whose.origin]} by ${whose.playedBy}`;
}

/** A preview is not on the air, and a replay is nobody's relay. Neither repeats an alert that has the same header. */
function areAlike(a: Whose, b: Whose): boolean {
  return (a.origin === 'monitor') === (b.origin === 'monitor') && isReplay(a) === isReplay(b);
}

function lastsUntil({ heardAt, expiresAt }: Span): number {
  return Math.max(Date.parse(expiresAt), Date.parse(heardAt) + SAME_ALERT_MS);
}

/** Reports come in any order after an outage, so this looks both ways in time. */
async function transmissionsOf({ db }: Transaction, agencyId: string, header: string, span: Span): Promise<Row[]> {
  const heardAt = Date.parse(span.heardAt);
  const near = await db
    .selectFrom('heard_alerts')
    .selectAll()
    .where('agencyId', '=', agencyId)
    .where('heardAt', '>=', new Date(heardAt - LONGEST_PERIOD_MS).toISOString())
    .where('heardAt', '<=', new Date(lastsUntil(span)).toISOString())
    .execute();
  const identity = identityOf(header);
  return near.filter((row) => lastsUntil(row) >= heardAt && identityOf(row.header) === identity);
}

async function hearAgain({ db }: Transaction, row: Row, hearing: Hearing, heardAt: string): Promise<void> {
  const laterMs = Date.parse(heardAt) - Date.parse(row.lastHeardAt);
  const isLatest = Math.abs(laterMs) <= SAME_TRANSMISSION_MS;
  await db
    .updateTable('heard_alerts')
    .set({
      cleanBursts: Math.max(row.cleanBursts, hearing.cleanBursts),
      ...(isLatest && hearing.ended && { ended: 1 }),
      ...(laterMs > SAME_TRANSMISSION_MS && { lastHeardAt: heardAt, ended: Number(hearing.ended) }),
    })
    .where('id', '=', row.id)
    .execute();
}

/** The log's lock makes reports take turns, so of any number about one transmission, only the first makes an entry. */
export async function logHearing(tx: Transaction, agencyId: string, hearing: Hearing): Promise<void> {
  const { header, cleanBursts, ended, inputId, ageMs } = hearing;
  const at = new Date(tx.now().getTime() - ageMs);
  const span = { heardAt: at.toISOString(), expiresAt: expiryOf(header, at).toISOString() };
  const whose = findOrigin(header, at, await knownAbout(tx, agencyId, header, at));
  const { origin, alertId } = whose;
  await learnWiring(tx, agencyId, inputId, origin);

  const earlier = (await transmissionsOf(tx, agencyId, header, span)).filter((row) => areAlike(row, whose));
  const same = earlier.find((row) => stationOf(row.header) === stationOf(header));
  if (same) return hearAgain(tx, same, hearing, span.heardAt);

  const id = randomUUID();
  const fixed = { firstId: earlier[0]?.firstId ?? id, header, ...span, origin, alertId };
  await tx.db
    .insertInto('heard_alerts')
    .values({ id, agencyId, ...fixed, lastHeardAt: span.heardAt, cleanBursts, ended: Number(ended) })
    .execute();
  const late = ageMs > MINUTE_MS ? ` It was heard at ${span.heardAt.slice(0, 16).replace('T', ' ')} UTC.` : '';
  await tx.log({
    kind: earlier.length > 0 ? 'relay-heard' : 'alert-heard',
    mode: origin === 'monitor' && readHeard(header)?.event === 'DMO' ? 'practice' : 'live',
    subjectId: id,
    summary: `${openingFor(whose)}: ${nameHeard(header)}.${late} ${header}`,
    details: fixed,
  });
}
