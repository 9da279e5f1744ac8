import { getBasemapTile } from '@shared/api/map';

/** The address of the tiles of the studio's own PMTiles file. */
export const FILE_TILES = getBasemapTile.path.replace(/:(\w)/g, '{$1}');

/** A view of the map, as it is to be painted. */
export interface Scene {
  zoom: number;
  /** In pixels from the north-west corner of the world, at that zoom. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** Of its middle. */
  latitude: number;
  longitude: number;
  pixelRatio: number;
  dark: boolean;
}

export interface Painter {
  /** Calls `onPainted` each time that it has put something on the canvas, and resolves when it has no more. */
  paint: (context: CanvasRenderingContext2D, scene: Scene, signal: AbortSignal, onPainted: () => void) => Promise<void>;
  close: () => void;
}

/**
 * Runs `most` fetches at a time. A browser has six connections to a server, and tiles from a slow disk must never hold
 * the one that a release needs.
 */
export function inTurns(most: number): <Value>(work: () => Promise<Value>) => Promise<Value> {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (work) => {
    if (running < most) running++;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

export const OWN_SERVER_TURNS = 2;
