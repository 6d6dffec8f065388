import proj4 from 'proj4';
import { unionOf } from '../../base/bounds';
import { lerp, type Bounds, type Point } from '../../base/geometry';
import { InputError } from '../../text/input-error';
import { say } from '../../text/message';
import { describeSystem, systemLabel, WEB_SPHERE, type CoordinateSystem } from './coordinate-system';
import { fullProjText, isSameEllipsoid } from './definition';
import { projectionKey } from './proj-text';

/** Gives NaN where a point has no place in the other system. */
export type Transform = (x: number, y: number) => Point;

const NOWHERE: Point = { x: NaN, y: NaN };
const WGS84_ELLIPSOID = '+a=6378137 +rf=298.257223563';
/** An edge bulges between these points by less than half a cell of any raster that spans it. */
const EDGE_STEPS = 64;

export const identity: Transform = (x, y) => ({ x, y });

function isSameDatum({ datum: a }: CoordinateSystem, { datum: b }: CoordinateSystem): boolean {
  if (a.geographic && b.geographic) return a.geographic === b.geographic;
  return isSameEllipsoid(a.ellipsoid, b.ellipsoid) && a.shift?.toWgs84 === b.shift?.toWgs84;
}

/** Whether the two texts mean one system. */
export function isSameSystem(first: string, second: string): boolean {
  if (first === second) return true;
  const [a, b] = [describeSystem(first), describeSystem(second)];
  return isSameDatum(a, b) && projectionKey(a.projection) === projectionKey(b.projection);
}

export function createTransform(from: string, to: string): Transform {
  if (isSameSystem(from, to)) return identity;
  const [source, target] = [describeSystem(from), describeSystem(to)];
  if (source.kind === 'local' || target.kind === 'local') {
    const placed = systemLabel(source.kind === 'local' ? to : from);
    throw new InputError(say('crs.localGrid', { system: placed }));
  }
  const text = (system: CoordinateSystem) =>
    fullProjText(
      isSameDatum(source, target) ? { ...system, datum: { ellipsoid: system.datum.ellipsoid } } : system,
    );
  const converter = proj4(text(source), text(target));
  return (x, y) => {
    try {
      const point = converter.forward({ x, y }, true);
      return Number.isFinite(point.x + point.y) ? { x: point.x, y: point.y } : NOWHERE;
    } catch {
      // proj4 throws on a point outside a projection's domain, or returns nothing.
      return NOWHERE;
    }
  };
}

/** How far, in metres, the change of datum may misplace a point: Infinity where no shift is known. */
export function datumUncertainty(from: string, to: string): number {
  const systems = [describeSystem(from), describeSystem(to)] as const;
  if (isSameDatum(...systems)) return 0;
  const [first = 0, second = 0] = systems.map(({ datum }) => {
    if (datum.shift) return datum.shift.accuracy ?? 0;
    // Datums on the GRS 80 ellipsoid are geocentric, unless they come with a shift.
    return datum === WEB_SPHERE || isSameEllipsoid(datum.ellipsoid, WGS84_ELLIPSOID) ? 2 : Infinity;
  });
  return Math.hypot(first, second);
}

/** Encloses the image of the bounds, whose edges may curve. */
export function transformBounds({ west, south, east, north }: Bounds, transform: Transform): Bounds {
  if (transform === identity) return { west, south, east, north };
  const result = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (let step = 0; step <= EDGE_STEPS; step++) {
    const [along, up] = [lerp(west, east, step / EDGE_STEPS), lerp(south, north, step / EDGE_STEPS)];
    const points = [
      transform(along, south),
      transform(along, north),
      transform(west, up),
      transform(east, up),
    ];
    for (const { x, y } of points.filter((point) => !Number.isNaN(point.x))) {
      Object.assign(result, unionOf([result, { west: x, south: y, east: x, north: y }]));
    }
  }
  return result;
}
