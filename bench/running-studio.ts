import { overHttp, staff } from '@server/testing/client';
import { emptyLocation } from '@server/testing/location';
import { spawnServer } from '@server/testing/process';

/** The built server on an empty database: SQLite, or PostgreSQL where TEST_POSTGRES_URL names a server. */
export async function withStudio(use) {
  const location = await emptyLocation(process.env.TEST_POSTGRES_URL);
  const server = await spawnServer(location);
  try {
    await use({ ...server, location, ...staff(overHttp(server.address), server.token) });
  } finally {
    await server.kill();
    await location.remove();
  }
}
