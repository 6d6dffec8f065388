import { grown } from '../../../../shared/base/bounds';
import type { Bounds, Point } from '../../../../shared/base/geometry';
import { boxHolds, clipLine, clipRing, signedArea } from '../../../../shared/gis/clip';
import { LON_LAT } from '../../../../shared/terrain/crs/coordinate-system';
import { createTransform, transformBounds } from '../../../../shared/terrain/crs/transform';
import { PatchedTransform } from '../../../../shared/terrain/quadratic-patch';
import type { MapBuilder } from '../map-builder';
import type { Meaning } from './classes';
import { UNITS_PER_DEGREE } from './elements';

/** In m². A smaller pond would be filled in, not bridged. */
const LEAST_LAKE = 2500;
/** The fitted transform wants numbers about as large as metres. */
const UNITS_PER_STEP = 100;
/** An edge of the box in degrees is a curve on the grid, and its chord must still pass outside the terrain. */
const MARGIN = { degrees: 0.005, share: 0.03 };

/** Takes shapes in `UNITS_PER_DEGREE`, and puts them on a map in the project's system. */
export class OsmFeatures {
  /** Of the terrain. */
  readonly degrees: Bounds;
  /** In units: all that may matter lies within it. */
  readonly box: Bounds;
  private readonly transform: PatchedTransform;

  constructor(
    private readonly map: MapBuilder,
    crs: string,
  ) {
    this.degrees = transformBounds(map.terrain, createTransform(crs, LON_LAT));
    const { west, south, east, north } = grown(
      this.degrees,
      MARGIN.degrees + MARGIN.share * (this.degrees.east - this.degrees.west),
    );
    const units = (degrees: number): number => Math.round(degrees * UNITS_PER_DEGREE);
    this.box = { west: units(west), south: units(south), east: units(east), north: units(north) };
    const exact = createTransform(LON_LAT, crs);
    const step = UNITS_PER_STEP / UNITS_PER_DEGREE;
    this.transform = new PatchedTransform((x, y) => exact(x * step, y * step));
  }

  get isEmpty(): boolean {
    return this.map.count === 0;
  }

  addPlace(key: string, meaning: Meaning, name: string, point: Point): void {
    if (boxHolds(this.box, point)) this.map.add({ key, ...meaning, name, parts: [this.onGrid([point])] });
  }

  addLine(key: string, meaning: Meaning, name: string, line: Point[]): void {
    for (const piece of clipLine(line, this.box))
      this.map.add({ key, ...meaning, name, parts: [this.onGrid(piece)] });
  }

  addArea(key: string, meanings: readonly Meaning[], name: string, rings: Point[][]): void {
    const parts = rings.map((ring) => this.onGrid(clipRing(ring, this.box)));
    meanings.forEach(({ class: kind, detail }, index) => {
      if (kind === 'lake' && parts.every((ring) => Math.abs(signedArea(ring)) < LEAST_LAKE)) return;
      this.map.add({ key: index === 0 ? key : `${key}-${kind}`, class: kind, detail, name, parts });
    });
  }

  private onGrid(points: Point[]): Point[] {
    const { transform } = this;
    const placed: Point[] = [];
    for (const { x, y } of points) {
      transform.apply(x / UNITS_PER_STEP, y / UNITS_PER_STEP);
      if (!Number.isNaN(transform.x)) placed.push({ x: transform.x, y: transform.y });
    }
    return placed;
  }
}
