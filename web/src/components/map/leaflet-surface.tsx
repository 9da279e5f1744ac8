import type { Map as LeafletMap } from 'leaflet';
import { LocateFixed, Minus, Plus } from 'lucide-react';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { boundsOf, shapeRegion } from '@shared/geography/geometry';
import { wrapLongitude, type Outlines, type Region } from '@shared/geography/outline';
import type { Point, Shape } from '@shared/geography/shape';
import { useBasemap } from './basemap/use-basemap';
import { createMap, fitRegion, goToRegion, sightOf, takeSize, viewOf } from './leaflet-map';
import styles from './map.module.css';
import { ScaleBar } from './scale-bar';
import { SightContext, ViewContext, type Sight, type View } from './view';
import { watchFrame } from './watch-frame';

const CLOSE_KM_PER_PIXEL = 0.08;

export interface MapClick {
  at: Point;
  county: string | undefined;
  ninth: number | undefined;
}

export interface SurfaceProps {
  label: string;
  /** What the view starts on, and returns to. With nothing, the whole state. */
  focus: { counties: readonly string[]; shapes?: readonly Shape[] };
  /** The map goes there each time that this is another object. */
  goTo?: Region | undefined;
  /** Set beneath those that zoom. */
  buttons?: ReactNode;
  /** A map that is only read leaves the wheel to the page. */
  onClick?: (click: MapClick) => void;
  onPoint?: (county: string | undefined) => void;
  /** SVG layers, which place themselves with `useView`. */
  children: ReactNode;
}

function marked(target: EventTarget | null, key: 'county' | 'ninth'): string | undefined {
  return target instanceof SVGElement ? target.dataset[key] : undefined;
}

/**
 * Leaflet pans, zooms and projects. React draws, into one of its panes, so that a click changes only the elements whose
 * county changed.
 */
export function LeafletSurface({
  outlines,
  label,
  focus,
  goTo,
  buttons,
  onClick,
  onPoint,
  children,
}: SurfaceProps & { outlines: Outlines }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [drawn, setDrawn] = useState<{ map: LeafletMap; pane: HTMLElement; view: View }>();
  const [sight, setSight] = useState<Sight>();
  const interactive = onClick !== undefined;
  // Until a person moves the map it keeps its focus in view, whatever room it is given.
  const moved = useRef(false);

  const fit = (map: LeafletMap): void => {
    const { west } = boundsOf(outlines.state);
    const region = [
      ...focus.counties.flatMap((fips) => outlines.counties[fips] ?? []),
      ...(focus.shapes ?? []).flatMap((shape) => shapeRegion(shape, west)),
    ];
    fitRegion(map, region.length > 0 ? region : outlines.state, focus.counties.length === 0);
    moved.current = false;
  };
  const refit = useEffectEvent(fit);
  const clicked = useEffectEvent((click: MapClick) => onClick?.(click));

  // Before the browser paints, so that the page's first frame has its map.
  useLayoutEffect(() => {
    const element = container.current;
    if (!element) return;
    const map = createMap(element, interactive);
    const pane = map.createPane('drawing');
    let drawnAt: string | undefined;
    const redraw = (): void => {
      const [zoom, origin] = [map.getZoom(), map.getPixelOrigin()];
      setSight(sightOf(map));
      // Leaflet reports one change of view several times.
      const at = [zoom, origin.x, origin.y].join();
      if (at === drawnAt) return;
      drawnAt = at;
      setDrawn({ map, pane, view: viewOf(map, outlines) });
    };
    map.on('click', ({ latlng, originalEvent: { target } }) => {
      const ninth = marked(target, 'ninth');
      clicked({
        at: [latlng.lat, wrapLongitude(latlng.lng)],
        county: marked(target, 'county'),
        ninth: ninth ? Number(ninth) : undefined,
      });
    });

    map.on('dragstart zoomstart', () => (moved.current = true));
    const resize = (pushedDown?: number): void => {
      if (element.clientWidth === 0 || element.clientHeight === 0) return;
      // Whatever arrives on the page, the county that she is about to click stays where it is.
      const holds = interactive && pushedDown !== undefined;
      takeSize(map, outlines.state, holds ? pushedDown : undefined);
      if (!holds && !moved.current) refit(map);
    };
    map.whenReady(redraw);
    resize();
    // Leaflet has already moved the pane, so the drawing must follow before the next paint, if the map is still there.
    let removed = false;
    map.on('zoom viewreset', () => queueMicrotask(() => removed || flushSync(redraw)));
    map.on('moveend', () => setSight(sightOf(map)));
    const stopWatching = watchFrame(element, resize);
    return () => {
      removed = true;
      stopWatching();
      map.remove();
    };
  }, [outlines, interactive]);

  const map = drawn?.map;
  const basemap = useBasemap(map);
  const focusKey = JSON.stringify(focus);
  const fitted = useRef(focusKey);
  useEffect(() => {
    if (!map || fitted.current === focusKey) return;
    fitted.current = focusKey;
    refit(map);
  }, [map, focusKey]);

  useEffect(() => {
    if (!map || !goTo?.length) return;
    goToRegion(map, goTo, outlines.state);
    moved.current = true;
  }, [map, goTo, outlines]);

  return (
    <>
      <div ref={container} className={styles.surface} role="group" aria-label={label} />
      {drawn &&
        createPortal(
          <svg
            className={styles.drawing}
            aria-hidden
            data-over={basemap.shown}
            data-close={(sight && sight.kmPerPixel < CLOSE_KM_PER_PIXEL) || undefined}
            onPointerOver={({ target }) => onPoint?.(marked(target, 'county'))}
            onPointerLeave={() => onPoint?.(undefined)}
          >
            <ViewContext value={drawn.view}>
              <SightContext value={sight}>{children}</SightContext>
            </ViewContext>
          </svg>,
          drawn.pane,
        )}
      {sight && <ScaleBar kmPerPixel={sight.kmPerPixel} />}
      {basemap.note && <small className={styles.credit}>{basemap.note}</small>}
      <div className={styles.zoom}>
        <button type="button" aria-label="Zoom in" title="Zoom in" onClick={() => map?.zoomIn()}>
          <Plus />
        </button>
        <button type="button" aria-label="Zoom out" title="Zoom out" onClick={() => map?.zoomOut()}>
          <Minus />
        </button>
        <button type="button" aria-label="Reset the view" title="Reset the view" onClick={() => map && fit(map)}>
          <LocateFixed />
        </button>
        {buttons}
      </div>
    </>
  );
}
