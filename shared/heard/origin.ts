import { asSent } from '@shared/plans/signal';
import type { Transmission } from './heard-alert';
import { identityOf, readHeard } from './read-heard';

/** Headers that the studio played. They explain what is heard up to `until`, and anyone may have recorded them since. */
interface Made {
  headers: readonly string[];
  until: string;
}

/** What the studio knows of the headers that it has made. */
export interface Known {
  /** The listening agency's. Empty if it has none. */
  stationId: string;
  /** Live alerts that may have gone out, by any agency: two can share a station id, as two desks can share an encoder. */
  sent: readonly (Made & { id: string; ours: boolean })[];
  /** Previews and Practice alerts, with who played each. */
  monitored: readonly (Made & { by: string })[];
}

export type Whose = Pick<Transmission, 'origin' | 'alertId'> & { playedBy?: string };

function bears(header: string, stationId: string): boolean {
  return stationId !== '' && asSent(readHeard(header)?.stationId ?? '').trim() === asSent(stationId).trim();
}

/** A live alert comes first, since its preview may have had the very same header. */
export function findOrigin(header: string, heardAt: Date, { stationId, sent, monitored }: Known): Whose {
  const isTimely = ({ until }: Made): boolean => heardAt <= new Date(until);
  const explains = (made: Made): boolean => made.headers.includes(header) && isTimely(made);
  const exact = sent.find(explains);
  if (exact) return { origin: exact.ours ? 'own' : 'other', alertId: exact.id };

  const played = monitored.find(explains);
  if (played) return { origin: 'monitor', alertId: null, playedBy: played.by };

  const identity = identityOf(header);
  const alert = sent.find(({ headers }) => headers.some((each) => identityOf(each) === identity));
  const inOurName = bears(header, stationId) || (alert?.ours === true && alert.headers.includes(header));
  if (inOurName && !(alert && isTimely(alert))) return { origin: 'unsent', alertId: alert?.id ?? null };
  return { origin: alert?.ours ? 'relay' : 'other', alertId: alert?.id ?? null };
}

/** An alert of the studio's, heard in the agency's name when the studio was no longer sending it. */
export function isReplay({ origin, alertId }: Whose): boolean {
  return origin === 'unsent' && alertId !== null;
}
