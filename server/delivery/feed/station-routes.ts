import type { FastifyReply, FastifyRequest } from 'fastify';
import { getFeed, getFeedAlert, getFeedAudio, getFeedUpdate } from '@shared/api/cap';
import { readWav } from '@shared/audio/wav';
import { BROADCAST_AUDIO, FEED_PATH } from '@shared/cap/profile';
import type { Store } from '@server/database/store';
import { orRefuse, Refusal } from '@server/http/refusal';
import { repeat } from '@server/http/repeat';
import type { Api } from '@server/http/route';
import { readVoice } from '@server/voices/store';
import { editions, resource, type Edition, type Resource } from './edition';
import { noteLeftOut } from './left-out';
import { encodeMp3 } from './mp3';
import { cutTrack, type Track } from './tracks';
import { readFeedSetting } from './settings';

const CHECK_MS = 2000;
const ATOM = 'application/atom+xml; charset=utf-8';
const NOT_LISTED = 'That is not on the feed. It may have expired, or been replaced or canceled.';

function conditional(
  { request, reply }: { request: FastifyRequest; reply: FastifyReply },
  type: string,
  { content, etag }: Resource,
): { type: string; content: Buffer } {
  reply.headers({ etag, 'cache-control': 'no-cache' });
  if (!request.headers['if-none-match']?.includes(etag)) return { type, content };
  reply.status(304);
  return { type, content: Buffer.alloc(0) };
}

async function trackAsMp3(store: Store, track: Track): Promise<Resource> {
  const wav = await readVoice(store, track.voiceId);
  if (!wav) throw new Refusal(404, 'That voice is no longer stored.');
  return resource(await encodeMp3(cutTrack(orRefuse(readWav(wav)), track)));
}

/** What stations poll. Only what the current edition lists can be fetched, so no draft or practice is ever reachable. */
export function stationRoutes({ app, context, route }: Api): void {
  const latest = editions(context);
  const encoded = new Map<string, Promise<Resource>>();

  // The sender learns that her alert is not on the feed without waiting for a station to poll.
  repeat(app, CHECK_MS, async () => {
    for (const [alertId, cause] of (await latest())?.unrecorded ?? []) await noteLeftOut(context, alertId, cause);
  });

  app.guestHosts.push(async (hostname, path) => {
    const setting = path?.startsWith(`${FEED_PATH}/`) ? await readFeedSetting(context) : undefined;
    return setting !== undefined && new URL(setting.address).hostname === hostname;
  });

  async function current(): Promise<Edition> {
    const edition = await latest();
    if (!edition) throw new Refusal(404, 'The CAP feed is off. An administrator can turn it on in Settings.');
    return edition;
  }

  function mp3(name: string, { tracks }: Edition): Promise<Resource> {
    const track = tracks.get(name);
    if (!track) throw new Refusal(404, NOT_LISTED);
    for (const each of encoded.keys()) if (!tracks.has(each)) encoded.delete(each);
    const made = encoded.get(name) ?? trackAsMp3(context, track);
    encoded.set(name, made);
    made.catch(() => encoded.delete(name));
    return made;
  }

  route(getFeedUpdate, async (input) => conditional(input, ATOM, (await current()).update));
  route(getFeed, async (input) => conditional(input, ATOM, (await current()).feed));

  route(getFeedAlert, async (input) => {
    const alert = (await current()).alerts.get(input.params.id);
    if (!alert) throw new Refusal(404, NOT_LISTED);
    return conditional(input, 'application/xml; charset=utf-8', alert);
  });

  route(getFeedAudio, async (input) => {
    return conditional(input, BROADCAST_AUDIO.mimeType, await mp3(input.params.id, await current()));
  });
}
