import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

async function administer(server, statement) {
  const client = new pg.Client(server);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** An empty data folder and, given a PostgreSQL server, an empty database on it. `remove` takes both away. */
export async function emptyLocation(postgresUrl = undefined) {
  const dataDir = await mkdtemp(join(tmpdir(), 'eas-studio-test-'));
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  if (postgresUrl) await administer(postgresUrl, `create database ${name}`);
  return {
    dataDir,
    databaseUrl: postgresUrl ? new URL(name, postgresUrl).href : undefined,
    async remove() {
      await rm(dataDir, { recursive: true, force: true });
      if (postgresUrl) await administer(postgresUrl, `drop database ${name} with (force)`);
    },
  };
}
