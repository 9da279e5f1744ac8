import type { Map as LeafletMap } from 'leaflet';
import { Maximize, Minus, Plus } from 'lucide-react';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { boundsOf, shapeRegion } from '@shared/geography/geometry';
import { wrapLongitude, type Outlines } from '@shared/geography/outline';
import type { Point, Shape } from '@shared/geography/shape';
import { createMap, fitRegion, projection, takeSize } from './leaflet-map';
import styles from './map.module.css';
import { createView, ViewContext, type View } from './view';

export interface MapClick {
  at: Point;
  county: string | undefined;
  ninth: number | undefined;
}

export interface SurfaceProps {
  label: string;
  /** What the view starts on, and returns to. With nothing, the whole state. */
  focus: { counties: readonly string[]; shapes?: readonly Shape[] };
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
  onClick,
  onPoint,
  children,
}: SurfaceProps & { outlines: Outlines }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [drawn, setDrawn] = useState<{ map: LeafletMap; pane: HTMLElement; view: View }>();
  const interactive = onClick !== undefined;
  // Until a person moves the map it keeps its focus in view, whatever room it is given.
  const moved = useRef(false);

  const fit = (map: LeafletMap): void => {
    const { west } = boundsOf(outlines.state);
    const region = [
      ...focus.counties.flatMap((fips) => outlines.counties[fips] ?? []),
      ...(focus.shapes ?? []).flatMap((shape) => shapeRegion(shape, west)),
    ];
    fitRegion(map, region.length > 0 ? region : outlines.state);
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
      // Leaflet reports one change of view several times.
      const at = [zoom, origin.x, origin.y].join();
      if (at === drawnAt) return;
      drawnAt = at;
      setDrawn({ map, pane, view: createView(outlines, projection(map, outlines.state)) });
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
    const resize = (): void => {
      if (element.clientWidth === 0 || element.clientHeight === 0) return;
      takeSize(map, outlines.state);
      if (!moved.current) refit(map);
    };
    map.whenReady(redraw);
    resize();
    // Leaflet has already moved the pane, so the drawing must follow before the next paint.
    map.on('zoom viewreset', () => queueMicrotask(() => flushSync(redraw)));
    const observer = new ResizeObserver(resize);
    observer.observe(element);
    return () => {
      observer.disconnect();
      map.remove();
    };
  }, [outlines, interactive]);

  const map = drawn?.map;
  const focusKey = JSON.stringify(focus);
  const fitted = useRef(focusKey);
  useEffect(() => {
    if (!map || fitted.current === focusKey) return;
    fitted.current = focusKey;
    refit(map);
  }, [map, focusKey]);

  return (
    <>
      <div ref={container} className={styles.surface} role="group" aria-label={label} />
      {drawn &&
        createPortal(
          <svg
            className={styles.drawing}
            aria-hidden
            onPointerOver={({ target }) => onPoint?.(marked(target, 'county'))}
            onPointerLeave={() => onPoint?.(undefined)}
          >
            <ViewContext value={drawn.view}>{children}</ViewContext>
          </svg>,
          drawn.pane,
        )}
      <div className={styles.zoom}>
        <button type="button" aria-label="Zoom in" title="Zoom in" onClick={() => map?.zoomIn()}>
          <Plus />
        </button>
        <button type="button" aria-label="Zoom out" title="Zoom out" onClick={() => map?.zoomOut()}>
          <Minus />
        </button>
        <button type="button" aria-label="Reset the view" title="Reset the view" onClick={() => map && fit(map)}>
          <Maximize />
        </button>
      </div>
    </>
  );
}
