import { MAX_ZOOM, tileAddress, type Basemap, type Tile } from '@shared/geography/basemap';
import { FILE_TILES, inTurns, OWN_SERVER_TURNS, type Painter, type Scene } from './painter';

const TILE_PX = 256;
const MOST_KEPT = 200;
const MOST_IN_SIGHT = 150;
const OTHER_SERVER_TURNS = 6;
const TILE_TIMEOUT_MS = 10_000;

/** Gives nothing for a tile that is missing, slow or no longer wanted. */
function fetchPicture(address: string, signal: AbortSignal): Promise<HTMLImageElement | undefined> {
  if (signal.aborted) return Promise.resolve(undefined);
  const picture = new Image();
  const stop = AbortSignal.any([signal, AbortSignal.timeout(TILE_TIMEOUT_MS)]);
  return new Promise((resolve) => {
    const giveUp = (): void => {
      picture.removeAttribute('src');
      resolve(undefined);
    };
    stop.addEventListener('abort', giveUp);
    picture.src = address;
    picture.decode().then(() => {
      stop.removeEventListener('abort', giveUp);
      resolve(picture);
    }, giveUp);
  });
}

/** Each tile in sight, with its place on the canvas. Edges are whole pixels, so that no seam shows. */
function tilesIn(scene: Scene, z: number): { tile: Tile; place: [number, number, number, number] }[] {
  const [size, count] = [TILE_PX * 2 ** (scene.zoom - z), 2 ** z];
  const span = (from: number, length: number): { index: number; at: number; pixels: number }[] => {
    const first = Math.floor(from / size);
    const edge = (index: number): number => Math.round((index * size - from) * scene.pixelRatio);
    return Array.from({ length: Math.ceil((from + length) / size) - first }, (_, step) => first + step).map(
      (index) => ({ index, at: edge(index), pixels: edge(index + 1) - edge(index) }),
    );
  };
  if ((scene.width * scene.height) / size ** 2 > MOST_IN_SIGHT) return [];
  const rows = span(scene.top, scene.height).filter(({ index }) => index >= 0 && index < count);
  return rows.flatMap((row) =>
    span(scene.left, scene.width).map((column) => ({
      // The western Aleutians lie past the 180th meridian.
      tile: { z, x: (column.index + count) % count, y: row.index },
      place: [column.at, row.at, column.pixels, row.pixels],
    })),
  );
}

/** Paints tiles that are pictures, from a tile server or from the studio's file. */
export function picturePainter(basemap: Basemap): Painter {
  const [address, minZoom, maxZoom] =
    basemap.kind === 'file' ? [FILE_TILES, basemap.minZoom, basemap.maxZoom] : [basemap.address, 0, MAX_ZOOM];
  const inTurn = inTurns(basemap.kind === 'file' ? OWN_SERVER_TURNS : OTHER_SERVER_TURNS);
  const kept = new Map<string, HTMLImageElement>();

  async function pictureOf(tile: Tile, signal: AbortSignal): Promise<HTMLImageElement | undefined> {
    const at = tileAddress(address, tile);
    const picture = kept.get(at) ?? (await inTurn(() => fetchPicture(at, signal)));
    kept.delete(at);
    if (picture) kept.set(at, picture);
    const [oldest = ''] = kept.keys();
    if (kept.size > MOST_KEPT) kept.delete(oldest);
    return picture;
  }

  return {
    async paint(context, scene, signal, onPainted) {
      const tiles = tilesIn(scene, Math.min(maxZoom, Math.max(minZoom, Math.round(scene.zoom))));
      const painted = tiles.map(async ({ tile, place }) => {
        const picture = await pictureOf(tile, signal);
        if (!picture || signal.aborted) return;
        context.drawImage(picture, ...place);
        onPainted();
      });
      await Promise.all(painted);
    },
    close: () => kept.clear(),
  };
}
