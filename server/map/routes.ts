import { Readable } from 'node:stream';
import { changeZones, getBasemapTile, getMapSettings, listZones, setBasemap, uploadBasemap } from '@shared/api/map';
import { BASEMAP_FILE_TYPE } from '@shared/geography/basemap';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { admitTileServer, changeBasemap, readBasemap } from './basemap';
import { describeTileFile, readTile, requireWithinLimit, storeTileFile } from './tile-file';
import { countZones, readZones, storeZones } from './zones';

export function mapRoutes({ app, route, context }: Api): void {
  admitTileServer(app, context);
  // A state's roads are too large to hold in memory, so the route is given the stream.
  app.addContentTypeParser(BASEMAP_FILE_TYPE, (_request, content, done) => done(null, content));

  route(getMapSettings, async ({ caller }) => ({
    basemap: await readBasemap(context),
    zoneCount: await countZones(context, caller.agency.id),
  }));

  route(setBasemap, async ({ caller, body }) => {
    const basemap = body.kind === 'file' ? await describeTileFile(context.dataDir, body.credit) : body;
    await record(context, caller, (tx) => changeBasemap(tx, basemap.kind === 'off' ? undefined : basemap));
    return {};
  });

  route(uploadBasemap, async ({ caller, query, request: { body, headers } }) => {
    if (!(body instanceof Readable)) throw new Refusal(400, `Send the file as ${BASEMAP_FILE_TYPE}.`);
    requireWithinLimit(Number(headers['content-length'] ?? 0));
    const file = await storeTileFile(context.dataDir, body, query.credit);
    await record(context, caller, (tx) => changeBasemap(tx, file));
    return {};
  });

  route(getBasemapTile, async ({ params }) => {
    if ((await readBasemap(context))?.kind !== 'file') throw new Refusal(404, 'No basemap file is on.');
    return readTile(context.dataDir, params);
  });

  route(listZones, ({ caller }) => readZones(context, caller.agency.id));

  route(changeZones, async ({ caller, body }) => {
    await record(context, caller, (tx) => storeZones(tx, caller, body.save, body.remove));
    return {};
  });
}
