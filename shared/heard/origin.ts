import type { Mode } from '@shared/alert/draft';
import { asSent } from '@shared/plans/signal';
import type { Transmission } from './heard-alert';
import { identityOf, readHeard } from './read-heard';

/** What the studio knows of the headers that it has made. */
export interface Known {
  /** The listening agency's. Empty if it has none. */
  stationId: string;
  /** Alerts that may have gone out, by any agency: two can share a station id, as two desks can share an encoder. */
  sent: readonly { id: string; mode: Mode; ours: boolean; headers: readonly string[] }[];
  previewed: readonly string[];
}

function bears(header: string, stationId: string): boolean {
  return stationId !== '' && asSent(readHeard(header)?.stationId ?? '').trim() === asSent(stationId).trim();
}

/** A live alert comes first, since its preview may have had the very same header. */
export function findOrigin(header: string, known: Known): Pick<Transmission, 'origin' | 'alertId'> {
  const identity = identityOf(header);
  const live = known.sent.filter(({ mode }) => mode === 'live');
  const exact = live.find(({ headers }) => headers.includes(header));
  if (exact) return { origin: exact.ours ? 'own' : 'other', alertId: exact.id };

  if (known.previewed.includes(header) || known.sent.some(({ headers }) => headers.includes(header)))
    return { origin: 'monitor', alertId: null };

  const relayed = live.find(({ headers }) => headers.some((sent) => identityOf(sent) === identity));
  if (relayed) return { origin: relayed.ours ? 'relay' : 'other', alertId: relayed.id };
  return { origin: bears(header, known.stationId) ? 'unsent' : 'other', alertId: null };
}
