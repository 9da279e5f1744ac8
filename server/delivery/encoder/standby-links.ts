import { randomUUID } from 'node:crypto';
import type { WebSocket } from '@fastify/websocket';
import { BEAT_MS, SILENCE_MS, STANDBY_PATH, statusSchema, type Status } from '@shared/api/standby';
import { markAway, markStandingBy, stillPaired, VOUCH_MS, vouchFor } from '@server/consoles/store';
import { repeat } from '@server/http/repeat';
import type { Api, ConsoleCaller } from '@server/http/route';
import { unsettledPlays } from './console-plays';
import { dutyOf, excuseSilence, notePlaying } from './duty';
import type { Withdraw } from './progress';

/** How soon a release or an unpairing through another server on the same database is noticed. */
const LOOK_MS = 200;

/** One console's connection to this server. */
interface Link {
  id: string;
  caller: ConsoleCaller;
  socket: WebSocket;
  /** On the steady clock. A browser answers pings for a frozen page, so only a status counts. */
  heardAt: number;
  /** Its latest status, until that has been acted on. However fast it talks, a console costs one of these a look. */
  news?: Status | undefined;
  status?: Status;
  told?: { duty: string; at: number };
}

function parseStatus(data: unknown): Status | undefined {
  try {
    return statusSchema.parse(JSON.parse(String(data)));
  } catch {
    return undefined;
  }
}

/** Keeps the consoles that are connected to this server told of their duty, and the database told of them. */
export function standbyLinks({ app, context, admit }: Api, withdraw: Withdraw): void {
  const links = new Set<Link>();

  async function hear(link: Link): Promise<void> {
    const { news, status, caller } = link;
    if (!news) return;
    link.news = undefined;
    if (!status || news.fault !== status.fault || news.listening !== status.listening) {
      await markStandingBy(context, caller.console.id, link.id, news);
    }
    link.status = news;
    if (news.playing) await notePlaying(context, caller, news.playing, withdraw);
  }

  function tell(link: Link, duty: string): void {
    if (duty === link.told?.duty && performance.now() - link.told.at < BEAT_MS) return;
    link.told = { duty, at: performance.now() };
    link.socket.send(duty);
  }

  const look = repeat(app, LOOK_MS, async () => {
    const open = [...links];
    if (open.length === 0) return;
    const paired = await stillPaired(context);
    for (const link of open) {
      const { socket, caller, heardAt } = link;
      if (!paired.has(caller.console.id) || performance.now() - heardAt > SILENCE_MS) socket.terminate();
      if (socket.readyState === socket.OPEN) await hear(link);
      else {
        await markAway(context, link.id);
        links.delete(link);
      }
    }
    const plays = await unsettledPlays(context, [...new Set(open.map(({ caller }) => caller.agency.id))]);
    for (const link of links) {
      if (link.status) tell(link, JSON.stringify(dutyOf(link.caller, link.status, plays, context.now())));
    }
  });

  repeat(app, VOUCH_MS, () =>
    vouchFor(
      context,
      [...links].map(({ id }) => id),
    ),
  );

  const { onLogged } = context;
  context.onLogged = () => {
    look();
    onLogged();
  };
  app.addHook('onReady', () => excuseSilence(context));

  app.get(
    STANDBY_PATH,
    { websocket: true, schema: { hide: true }, onRequest: (request) => admit(request, 'console') },
    (socket, { consoleCaller: caller }) => {
      if (!caller) return;
      for (const older of links) if (older.caller.console.id === caller.console.id) older.socket.terminate();
      const link: Link = { id: randomUUID(), caller, socket, heardAt: performance.now() };
      links.add(link);
      socket.on('message', (data) => {
        link.heardAt = performance.now();
        link.news = parseStatus(data);
        if (!link.news) socket.terminate();
      });
    },
  );
}
