import type { FitBoundsOptions, LatLngBoundsLiteral, Map as LeafletMap } from 'leaflet';
import 'leaflet/dist/leaflet.css';
// Only the map and its gestures, since tiles, markers and controls are most of Leaflet. No map starts without Layer.
import 'leaflet/src/layer/Layer';
import { map } from 'leaflet/src/map';
import { boundsOf } from '@shared/geography/geometry';
import { wrapLongitude, type Region } from '@shared/geography/outline';
import type { View } from './view';

/** Even one small county is shown with those around it. The wide right margin is for the zoom buttons. */
const FIT = {
  paddingTopLeft: [12, 12],
  paddingBottomRight: [52, 12],
  maxZoom: 9.5,
  animate: false,
} satisfies FitBoundsOptions;

function leafletBounds(region: Region): LatLngBoundsLiteral {
  const { south, west, north, east } = boundsOf(region);
  return [
    [south, west],
    [north, east],
  ];
}

export function createMap(element: HTMLElement, scrollWheelZoom: boolean): LeafletMap {
  return map(element, {
    doubleClickZoom: false,
    scrollWheelZoom,
    zoomAnimation: false,
    zoomSnap: 0,
    zoomDelta: 0.75,
    maxZoom: 13,
  });
}

export function fitRegion(leaflet: LeafletMap, region: Region): void {
  leaflet.fitBounds(leafletBounds(region), FIT);
}

/** Takes the container's size, and lets the view go a little wider than the state at that size. */
export function takeSize(leaflet: LeafletMap, state: Region): void {
  leaflet.invalidateSize({ animate: false });
  leaflet.options.minZoom = 0;
  leaflet.options.minZoom = Math.min(leaflet.getBoundsZoom(leafletBounds(state)), FIT.maxZoom) - 0.5;
}

/** From a point in or near the state to its place in the map's panes, at the present zoom. */
export function projection(leaflet: LeafletMap, state: Region): View['project'] {
  const { west, east } = boundsOf(state);
  const [zoom, origin] = [leaflet.getZoom(), leaflet.getPixelOrigin()];
  return ([latitude, longitude]) => {
    const { x, y } = leaflet.project([latitude, wrapLongitude(longitude, (west + east) / 2)], zoom);
    return [x - origin.x, y - origin.y];
  };
}
