import { onTestFinished } from 'vitest';
import { issueSetUpToken } from '@server/accounts/set-up';
import { openStore } from '@server/database/open';
import { createStudio } from '@server/studio';
import { connect, staff, type Transport } from './client';
import { emptyLocation } from './location';

/** An empty database of its own: on PostgreSQL when TEST_POSTGRES_URL names a server, and otherwise on SQLite. */
export async function freshLocation() {
  const location = await emptyLocation(process.env.TEST_POSTGRES_URL);
  onTestFinished(location.remove);
  return location;
}

/** A server in this process, with a clock that the test moves. It is closed when the test ends. */
export async function startStudio({
  now = '2027-01-12T15:30:00Z',
  location = undefined,
  silenceMs = undefined,
  ...options
} = {}) {
  const clock = {
    time: new Date(now),
    advance(seconds: number) {
      clock.time = new Date(clock.time.getTime() + seconds * 1000);
    },
  };
  const where = location ?? (await freshLocation());
  const { app, context } = await createStudio(
    { ...(await openStore(where, { silenceMs })), now: () => clock.time },
    { ...options, location: where },
  );
  onTestFinished(() => app.close());

  const transport: Transport = async ({ body, ...request }) => {
    const answer = await app.inject({ ...request, payload: body && Buffer.from(body) });
    const cookies = [answer.headers['set-cookie'] ?? []].flat();
    return { status: answer.statusCode, headers: answer.headers, bytes: answer.rawPayload, cookies };
  };
  const token = await issueSetUpToken(context);
  return {
    app,
    context,
    clock,
    location: where,
    token,
    stranger: () => connect(transport),
    ...staff(transport, token),
  };
}
