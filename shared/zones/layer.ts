/** East, then north, in the units of the layer's projection. */
export type Position = [number, number];

export interface Feature {
  fields: Record<string, unknown>;
  /** Each an outer ring and then its holes. */
  polygons: Position[][][];
  /** What it has that is no area. */
  others: ('lines' | 'points')[];
}

/** What every format is read into. */
export interface Layer {
  features: Feature[];
  /** As WKT or a PROJ string. Without one, positions are degrees. */
  projection?: string | undefined;
}
