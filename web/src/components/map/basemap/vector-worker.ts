import { Static, TileCache, View, ZxySource } from 'protomaps-leaflet';
import type { BasemapFile } from '@shared/geography/basemap';
import { FILE_TILES, inTurns, OWN_SERVER_TURNS, type Scene } from './painter';
import { styleFor } from './vector-style';

export interface VectorJob {
  id: number;
  file: BasemapFile;
  scene: Scene;
}

export interface VectorAnswer {
  id: number;
  /** None where the file has nothing in that view. */
  picture?: ImageBitmap;
}

/** Vector tiles are made to be shown at twice a picture tile's width, and so one zoom further in. */
const TILE_PX = 512;

const source = new ZxySource(FILE_TILES, false);
const inTurn = inTurns(OWN_SERVER_TURNS);
const tiles = new TileCache({ get: (tile, size) => inTurn(() => source.get(tile, size)) }, TILE_PX);

async function paint({ file, scene }: VectorJob): Promise<ImageBitmap | undefined> {
  const { zoom, left, top, width, height, pixelRatio } = scene;
  const view = new View(tiles, file.maxZoom, 1);
  const inSight = await view.getBbox(zoom, { minX: left, minY: top, maxX: left + width, maxY: top + height });
  if (inSight.every(({ data }) => data.size === 0)) return undefined;

  const map = new Static({ url: FILE_TILES, ...styleFor(file.layers ?? [], scene.dark) });
  map.views = new Map([['', view]]);
  const canvas = new OffscreenCanvas(width * pixelRatio, height * pixelRatio);
  // The library's types ask for a page's canvas and its own class of point, but it uses only what these have.
  const context = canvas.getContext('2d') as unknown as CanvasRenderingContext2D;
  const middle = { x: scene.longitude, y: scene.latitude } as unknown as Parameters<Static['drawContext']>[3];
  context.scale(pixelRatio, pixelRatio);
  await map.drawContext(context, width, height, middle, zoom);
  return canvas.transferToImageBitmap();
}

let newest = 0;
let painting = Promise.resolve();

// A view that the map has left before its turn comes is never painted.
addEventListener('message', ({ data: job }: MessageEvent<VectorJob>) => {
  newest = job.id;
  painting = painting.then(async () => {
    if (job.id !== newest) return;
    const picture = await paint(job).catch(() => undefined);
    postMessage({ id: job.id, picture } satisfies VectorAnswer, { transfer: picture ? [picture] : [] });
  });
});
