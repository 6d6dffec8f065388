// A map may have millions of features, so the page is given only what a tile shows, and no finer than it shows it.
import { fromGeojsonVt } from '@maplibre/vt-pbf';
import { ringsContain } from '../../../shared/alignment/trace';
import { boundsOf, centreOf, grown, overlaps } from '../../../shared/base/bounds';
import { type Bounds, type Point, polylineLength } from '../../../shared/base/geometry';
import { boxHolds, clipLine, clipRing, signedArea } from '../../../shared/gis/clip';
import {
  featureAt,
  featuresIn,
  MAP_CLASSES,
  type MapClass,
  type MapFeatures,
} from '../../../shared/land/map/map-features';
import { WEB_MERCATOR } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, transformBounds } from '../../../shared/terrain/crs/transform';
import { placeOnGlobe } from '../../../shared/terrain/crs/working-system';
import { PatchedTransform } from '../../../shared/terrain/quadratic-patch';
import { groundCellSize, pictureTileFrame, TILE_SIZE, type TileAddress } from '../../../shared/wire/map-tile';
import { AREA_NAMES, type DrawnFeature, SHAPE_OF_CLASS } from '../../../shared/wire/maps';
import type { HeldTerrain } from '../terrain/held-terrain';

/** The units along the side of a vector tile. */
const EXTENT = 4096;
/** In a tile's cells, which are two to four pixels wide on screen. */
const CELLS = { margin: 4, detail: 0.12, leastArea: 0.7, leastNamed: 12 };
/** A class is left out of tiles whose cells are more metres wide than this. */
const COARSEST_CELL: Partial<Record<MapClass, number>> = {
  building: 30,
  track: 30,
  street: 60,
  mainRoad: 250,
};

type Units = [number, number];
type TileFeature = { type: 1 | 2 | 3; tags: DrawnFeature; geometry: Units[] | Units[][] };

let toMap: { placed: string; transform: PatchedTransform } | undefined;

/** Drops each point that is within `step` of the last one kept. */
function thinned(points: Point[], step: number): Point[] {
  let last = points[0]!;
  return points.filter((point, index) => {
    const isKept =
      index === 0 ||
      index === points.length - 1 ||
      Math.abs(point.x - last.x) + Math.abs(point.y - last.y) > step;
    if (isKept) last = point;
    return isKept;
  });
}

/** A tile knows no even-odd rule: each outline comes clockwise on screen, and then its holes the other way. */
function woundRings(parts: Point[][], step: number): { rings: Point[][]; area: number } {
  const rings = parts
    .map((points) => ({
      points: thinned(points, step),
      area: signedArea(points),
      box: boundsOf(points)!,
      holes: [] as Point[][],
      isHole: false,
    }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  rings.forEach((ring, index) => {
    // A hole may touch its outline, so three of its points vote.
    const voters = [0, 1, 2].map((third) => ring.points[Math.floor((third * ring.points.length) / 3)]!);
    const around = rings.findLast(
      ({ points, box }, other) =>
        other < index &&
        voters.filter((point) => boxHolds(box, point) && ringsContain([points], point)).length > 1,
    );
    ring.isHole = around !== undefined && !around.isHole;
    if (ring.area > 0 !== ring.isHole) ring.points = ring.points.toReversed();
    if (ring.isHole) around!.holes.push(ring.points);
  });
  return {
    rings: rings.flatMap(({ points, holes, isHole }) => (isHole ? [] : [points, ...holes])),
    area: rings.reduce((sum, { area, isHole }) => sum + (isHole ? -1 : 1) * Math.abs(area), 0),
  };
}

const spanOf = ({ west, south, east, north }: Bounds): number => Math.max(east - west, north - south);

/** The middle of the widest stretch of an area, along the parallel through the middle of its box. */
function placeForName(rings: Point[][]): Point | undefined {
  const { y } = centreOf(boundsOf(rings[0]!)!);
  const crossings = rings
    .flatMap((ring) =>
      ring.flatMap((to, at) => {
        const from = ring.at(at - 1)!;
        return from.y > y === to.y > y ? [] : from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
      }),
    )
    .sort((a, b) => a - b);
  let widest: { x: number; width: number } | undefined;
  for (let at = 1; at < crossings.length; at += 2) {
    const width = crossings[at]! - crossings[at - 1]!;
    if (width > (widest?.width ?? 0)) widest = { x: crossings[at]! - width / 2, width };
  }
  return widest && { x: widest.x, y };
}

export function featureTile({
  terrain,
  crs,
  tile,
  features,
}: HeldTerrain & { tile: TileAddress; features: MapFeatures }): Uint8Array {
  const placed = placeOnGlobe(crs, terrain.bounds);
  if (toMap?.placed !== placed)
    toMap = { placed, transform: new PatchedTransform(createTransform(placed, WEB_MERCATOR)) };
  const { transform } = toMap;
  const frame = pictureTileFrame(tile);
  const [side, cell] = [TILE_SIZE * frame.cellSize, groundCellSize(tile)];
  const [west, south] = [frame.west - frame.cellSize / 2, frame.south - frame.cellSize / 2];
  const square = { west, south, east: west + side, north: south + side };
  const box = grown(transformBounds(square, createTransform(WEB_MERCATOR, placed)), CELLS.margin * cell);
  const inUnits = (points: Point[]): Units[] =>
    points.map(({ x, y }) => {
      transform.apply(x, y);
      return [
        Math.round((EXTENT * (transform.x - west)) / side),
        Math.round(EXTENT * (1 - (transform.y - south) / side)),
      ];
    });

  const layers: Record<string, { features: TileFeature[] }> = {};
  const add = (layer: string, feature: TileFeature): void => {
    if (feature.geometry.length > 0) (layers[layer] ??= { features: [] }).features.push(feature);
  };
  const isShown = MAP_CLASSES.map((name) => cell <= (COARSEST_CELL[name] ?? Infinity));
  for (const number of featuresIn(features, box)) {
    if (!isShown[features.classes[number]!]) continue;
    const { parts, ...feature } = featureAt(features, number);
    const shape = SHAPE_OF_CLASS[feature.class];
    if (shape === 'point')
      add(feature.class, { type: 1, tags: { ...feature, size: 0 }, geometry: inUnits(parts[0]!) });
    else if (shape === 'line') {
      const tags = { ...feature, size: Math.round(polylineLength(parts[0]!)) };
      add(feature.class, {
        type: 2,
        tags,
        geometry: clipLine(thinned(parts[0]!, CELLS.detail * cell), box).map(inUnits),
      });
    } else {
      const least = feature.class === 'building' ? 0 : CELLS.leastArea * cell;
      const seen = parts.filter((ring) => spanOf(boundsOf(ring)!) > least);
      const { rings, area } = woundRings(seen, CELLS.detail * cell);
      const tags = { ...feature, size: Math.round(area) };
      const near = rings.filter((ring) => overlaps(boundsOf(ring)!, box)).map((ring) => clipRing(ring, box));
      const geometry = near.filter(({ length }) => length > 2).map((ring) => inUnits([...ring, ring[0]!]));
      add(feature.class, { type: 3, tags, geometry });
      const isNamed = feature.name && (feature.class === 'lake' || feature.class === 'protected');
      const place = isNamed && tags.size > (CELLS.leastNamed * cell) ** 2 && placeForName(rings);
      if (place && boxHolds(box, place)) add(AREA_NAMES, { type: 1, tags, geometry: inUnits([place]) });
    }
  }
  return fromGeojsonVt(layers as Parameters<typeof fromGeojsonVt>[0], { version: 2, extent: EXTENT });
}
