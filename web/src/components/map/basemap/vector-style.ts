import { namedFlavor } from '@protomaps/basemaps';
import {
  GeomType,
  labelRules,
  LineLabelSymbolizer,
  LineSymbolizer,
  paintRules,
  PolygonSymbolizer,
  type Feature,
  type LabelRule,
  type PaintRule,
} from 'protomaps-leaflet';

const WATER = /water|river|stream|lake|hydro|ocean/i;
const NOT_A_WAY = /boundar|contour|_name$/i;

const COLORS = {
  light: { land: '#f7f6f2', water: '#8fc1e3', way: '#a8a49b', name: '#4c4a45' },
  dark: { land: '#1f2630', water: '#31587a', way: '#66717f', name: '#c2c9d2' },
};

interface Style {
  paintRules: PaintRule[];
  labelRules: LabelRule[];
  backgroundColor: string;
}

function only(type: GeomType): (zoom: number, feature: Feature) => boolean {
  return (_, { geomType }) => geomType === type;
}

function lines(color: string): (dataLayer: string) => PaintRule {
  return (dataLayer) => ({
    dataLayer,
    filter: only(GeomType.Line),
    symbolizer: new LineSymbolizer({ color, width: 1.5 }),
  });
}

/** For a file whose layers are not Protomaps': water by its layer's name, and every other line as a road. */
function plainStyle(layers: string[], theme: keyof typeof COLORS): Style {
  const { land, water, way, name } = COLORS[theme];
  const waters = layers.filter((layer) => WATER.test(layer));
  const ways = layers.filter((layer) => !WATER.test(layer) && !NOT_A_WAY.test(layer));
  return {
    backgroundColor: land,
    paintRules: [
      ...waters.map((dataLayer) => ({
        dataLayer,
        filter: only(GeomType.Polygon),
        symbolizer: new PolygonSymbolizer({ fill: water }),
      })),
      ...waters.map(lines(water)),
      ...ways.map(lines(way)),
    ],
    labelRules: layers.map((dataLayer) => ({
      dataLayer,
      minzoom: 11,
      filter: only(GeomType.Line),
      symbolizer: new LineLabelSymbolizer({ font: '11px sans-serif', fill: name, stroke: land, width: 2 }),
    })),
  };
}

export function styleFor(layers: string[], dark: boolean): Style {
  const theme = dark ? 'dark' : 'light';
  if (!layers.includes('earth') || !layers.includes('roads')) return plainStyle(layers, theme);
  // Protomaps' own roads are too faint to see through a chosen county, and its rivers begin only close in.
  const { land, water, way, name } = COLORS[theme];
  const roads = { major: way, minor_a: way, minor_b: way, roads_label_major: name, roads_label_minor: name };
  const flavor = { ...namedFlavor(theme), ...roads, earth: land, water };
  return {
    backgroundColor: land,
    paintRules: [...paintRules(flavor), lines(water)('water')],
    // The map names towns itself.
    labelRules: labelRules(flavor, 'en').filter(({ dataLayer }) => dataLayer !== 'places'),
  };
}
