import type { Map as LeafletMap } from 'leaflet';
import type { Basemap } from '@shared/geography/basemap';
import type { Scene } from './painter';
import { picturePainter } from './picture-painter';
import { vectorPainter } from './vector-painter';

/** A wheel or a pinch passes through many views. Only the one that it rests at is fetched. */
const REST_MS = 80;

/** Painted beyond each edge, so that a short pan shows no blank. */
const MARGIN_PX = 96;

/** `blocked` is a tile server that was turned on after this page was loaded, and so is not in its security policy. */
export type BasemapState = 'waiting' | 'shown' | 'missing' | 'blocked';

function sceneOf(leaflet: LeafletMap, dark: boolean): Scene {
  const [zoom, centre, size] = [leaflet.getZoom(), leaflet.getCenter(), leaflet.getSize()];
  const [width, height] = [size.x + 2 * MARGIN_PX, size.y + 2 * MARGIN_PX];
  const { x, y } = leaflet.project(centre, zoom);
  const corner = { left: x - width / 2, top: y - height / 2 };
  const pixelRatio = Math.min(2, devicePixelRatio);
  return { zoom, ...corner, width, height, latitude: centre.lat, longitude: centre.lng, pixelRatio, dark };
}

/** Paints a canvas for each view, beneath the drawing. The last is stretched to stand in until the next is done. */
export function showBasemap(
  leaflet: LeafletMap,
  basemap: Basemap,
  dark: boolean,
  onState: (state: BasemapState) => void,
): () => void {
  const painter = basemap.kind === 'file' && basemap.layers ? vectorPainter(basemap) : picturePainter(basemap);
  const sheets = new Map<HTMLCanvasElement, Scene>();
  let [painting, blocked] = [new AbortController(), false];
  let timer: number | undefined;

  function place(): void {
    const origin = leaflet.getPixelOrigin();
    for (const [{ style }, { zoom, left, top }] of sheets) {
      const scale = 2 ** (leaflet.getZoom() - zoom);
      style.transform = `translate(${left * scale - origin.x}px, ${top * scale - origin.y}px) scale(${scale})`;
    }
  }

  function keepOnly(kept?: HTMLCanvasElement): void {
    for (const canvas of sheets.keys()) if (canvas !== kept && sheets.delete(canvas)) canvas.remove();
  }

  async function paint(signal: AbortSignal): Promise<void> {
    const scene = sceneOf(leaflet, dark);
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [scene.width * scene.pixelRatio, scene.height * scene.pixelRatio];
    canvas.style.width = `${scene.width}px`;
    const context = canvas.getContext('2d');
    if (!context) return;
    await painter.paint(context, scene, signal, () => {
      if (sheets.has(canvas)) return;
      keepOnly([...sheets.keys()].at(-1));
      sheets.set(canvas, scene);
      leaflet.getPane('tilePane')?.append(canvas);
      place();
      onState('shown');
    });
    if (signal.aborted) return;
    keepOnly(canvas);
    if (sheets.size === 0) onState(blocked ? 'blocked' : 'missing');
  }

  function stop(): void {
    painting.abort();
    clearTimeout(timer);
  }

  function paintAtRest(): void {
    stop();
    painting = new AbortController();
    timer = window.setTimeout(() => void paint(painting.signal), REST_MS);
  }

  function onViolation({ effectiveDirective }: SecurityPolicyViolationEvent): void {
    if (effectiveDirective !== 'img-src') return;
    blocked = true;
    onState('blocked');
  }

  const events = { zoom: place, viewreset: place, moveend: paintAtRest, unload: stop };
  leaflet.on(events);
  document.addEventListener('securitypolicyviolation', onViolation);
  paintAtRest();
  return () => {
    leaflet.off(events);
    document.removeEventListener('securitypolicyviolation', onViolation);
    stop();
    painter.close();
    keepOnly();
  };
}
