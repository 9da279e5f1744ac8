declare module 'leaflet/src/layer/Layer';

declare module 'leaflet/src/map' {
  export { map } from 'leaflet';
}
