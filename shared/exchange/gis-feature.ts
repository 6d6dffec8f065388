/** Longitude, latitude and, on the line, level. */
export type Position = number[];

export type FeatureKind =
  | ('line' | 'bridge' | 'tunnel' | 'violation')
  | ('station' | 'loop')
  | ('culvert' | 'opening' | 'stream' | 'floodPlain')
  | ('crossing' | 'building' | 'pit' | 'tip' | 'geology');

export interface Feature {
  properties: { name: string; kind: FeatureKind } & Record<string, string | number | boolean>;
  geometry:
    | { type: 'Point'; coordinates: Position }
    | { type: 'LineString'; coordinates: Position[] }
    | { type: 'Polygon'; coordinates: Position[][] };
}

export const fixed = (value: number, decimals = 2): number => Number(value.toFixed(decimals));
