import type { FitBoundsOptions, LatLng, LatLngBoundsLiteral, Map as LeafletMap } from 'leaflet';
import 'leaflet/dist/leaflet.css';
// Only the map and its gestures, since tiles, markers and controls are most of Leaflet. No map starts without Layer.
import 'leaflet/src/layer/Layer';
import { map } from 'leaflet/src/map';
import { MAX_ZOOM } from '@shared/geography/basemap';
import { boundsOf } from '@shared/geography/geometry';
import { wrapLongitude, type Outlines, type Region } from '@shared/geography/outline';
import type { Point } from '@shared/geography/shape';
import { isPhone } from '@web/components/use-phone';
import { createView, type Sight, type View } from './view';

/** Even one small county is shown with those around it. The wide right margin is for the zoom buttons. */
const FIT = {
  paddingTopLeft: [12, 12],
  paddingBottomRight: [52, 12],
  maxZoom: 9.5,
  animate: false,
} satisfies FitBoundsOptions;

const CLOSE_ZOOM = 13.5;

function leafletBounds(region: Region): LatLngBoundsLiteral {
  const { south, west, north, east } = boundsOf(region);
  return [
    [south, west],
    [north, east],
  ];
}

/** Over a map that is only read, the wheel scrolls the page. So does one finger on a phone, where two move the map. */
export function createMap(element: HTMLElement, interactive: boolean): LeafletMap {
  return map(element, {
    doubleClickZoom: false,
    scrollWheelZoom: interactive,
    dragging: interactive || !isPhone(),
    zoomAnimation: false,
    zoomSnap: 0,
    zoomDelta: 0.75,
    maxZoom: MAX_ZOOM,
  });
}

export function fitRegion(leaflet: LeafletMap, region: Region, close = false): void {
  leaflet.fitBounds(leafletBounds(region), close ? { ...FIT, maxZoom: CLOSE_ZOOM } : FIT);
}

/** Goes in as close as the region needs, which a county's fit never does. */
export function goToRegion(leaflet: LeafletMap, region: Region, state: Region): void {
  const { west } = boundsOf(state);
  const beside = region.flat(2).map(([latitude, longitude]): Point => [latitude, wrapLongitude(longitude, west)]);
  leaflet.fitBounds(leafletBounds([[beside]]), { padding: [56, 56], maxZoom: CLOSE_ZOOM, animate: false });
}

export function sightOf(leaflet: LeafletMap): Sight {
  const [corner, size] = [leaflet.containerPointToLayerPoint([0, 0]), leaflet.getSize()];
  const acrossMiddle = (x: number): LatLng => leaflet.containerPointToLatLng([x, size.y / 2]);
  const kmPerPixel = leaflet.distance(acrossMiddle(0), acrossMiddle(1)) / 1000;
  return { left: corner.x, top: corner.y, width: size.x, height: size.y, kmPerPixel };
}

/**
 * Takes the container's size, and lets the view go a little wider than the state at that size. The view keeps its middle
 * or, given how far down the container has been pushed, its place on the screen.
 */
export function takeSize(leaflet: LeafletMap, state: Region, pushedDown?: number): void {
  leaflet.invalidateSize({ animate: false, pan: pushedDown === undefined });
  if (pushedDown) leaflet.panBy([0, pushedDown], { animate: false });
  leaflet.options.minZoom = 0;
  leaflet.options.minZoom = Math.min(leaflet.getBoundsZoom(leafletBounds(state)), FIT.maxZoom) - 0.5;
}

/** From a point in or near the state to its place in the map's panes, at the present zoom. */
function projection(leaflet: LeafletMap, state: Region): View['project'] {
  const { west, east } = boundsOf(state);
  const [zoom, origin] = [leaflet.getZoom(), leaflet.getPixelOrigin()];
  return ([latitude, longitude]) => {
    const { x, y } = leaflet.project([latitude, wrapLongitude(longitude, (west + east) / 2)], zoom);
    return [x - origin.x, y - origin.y];
  };
}

export function viewOf(leaflet: LeafletMap, outlines: Outlines): View {
  return createView({
    outlines,
    project: projection(leaflet, outlines.state),
    pointUnder(pointer) {
      const { lat, lng } = leaflet.mouseEventToLatLng(pointer);
      return [lat, wrapLongitude(lng)];
    },
    holdStill: (held) => leaflet.dragging[held ? 'disable' : 'enable'](),
  });
}
