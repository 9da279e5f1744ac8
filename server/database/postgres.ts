import { Socket } from 'node:net';
import { PostgresDialect, type Dialect } from 'kysely';
import type { PoolClient } from 'pg';

/** How a studio's connections are known in `pg_stat_activity`. */
export const APPLICATION_NAME = 'eas-studio';

const CONNECT_MS = 5000;
/** A server that freezes while it holds the log's lock must not stop the others. */
const LONGEST_HOLD_MS = 10_000;
/** Longer than that, since a query may be waiting for the lock. */
export const LONGEST_SILENCE_MS = 15_000;

function limitSilence({ connection: { stream } }: PoolClient, ms: number): void {
  if (stream instanceof Socket) stream.setTimeout(ms);
}

/**
 * A connection that is in use and silent for `silenceMs` is dropped, or with 0 never. pg's own `query_timeout` would
 * leave it in the pool, still waiting, and would cut a backup's cursor short.
 */
export async function postgresDialect(connectionString: string, silenceMs: number): Promise<Dialect> {
  const [{ default: pg }, { default: cursor }] = await Promise.all([import('pg'), import('pg-cursor')]);
  const pool = new pg.Pool({
    connectionString,
    application_name: APPLICATION_NAME,
    connectionTimeoutMillis: CONNECT_MS,
    idle_in_transaction_session_timeout: LONGEST_HOLD_MS,
  });
  // A broken connection fails its own query, and the pool makes another. Unheard, the event would end the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => {
    client.on('error', () => undefined);
    client.connection.stream.on('timeout', () => client.connection.stream.destroy());
  });
  pool.on('acquire', (client) => limitSilence(client, silenceMs));
  pool.on('release', (_error, client) => limitSilence(client, 0));
  return new PostgresDialect({ pool, cursor });
}
