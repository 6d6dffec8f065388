import { centreOf } from '../../base/bounds';
import { distance, wrapAngle, type Bounds, type Point } from '../../base/geometry';
import { InputError } from '../../text/input-error';
import { type Message, say } from '../../text/message';
import { describeSystem, LON_LAT, systemLabel, WEB_SPHERE } from './coordinate-system';
import { crsOf, fullProjText } from './definition';
import { formatProjText, parseProjText } from './proj-text';
import { createTransform } from './transform';

/** The scale error up to which a terrain's own system is worked in. */
const OWN_SCALE_ERROR = 0.001;
/** The scale error at which a chosen system is refused: it would falsify every length and gradient as much. */
const MAX_SCALE_ERROR = 0.01;
const [SEMI_MAJOR_AXIS, ECCENTRICITY_SQUARED] = [6378137, 0.00669437999];
const DEGREE = Math.PI / 180;

/** Metres on the WGS 84 ellipsoid between two points that lie close together. */
function groundDistance(a: Point, b: Point): number {
  const latitude = ((a.y + b.y) / 2) * DEGREE;
  const w = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2;
  const east = wrapAngle((b.x - a.x) * DEGREE) * Math.cos(latitude);
  const north = ((b.y - a.y) * DEGREE * (1 - ECCENTRICITY_SQUARED)) / w;
  return (SEMI_MAJOR_AXIS / Math.sqrt(w)) * Math.hypot(east, north);
}

/** The largest relative error of a short length at this point; NaN if the point is not on the globe. */
function scaleError(crs: string, { x, y }: Point): number {
  const toLonLat = createTransform(crs, LON_LAT);
  const step = 100 / describeSystem(crs).metresPerUnit;
  const errors = [0, 45, 90, 135].map((angle) => {
    const end = toLonLat(x + step * Math.cos(angle * DEGREE), y + step * Math.sin(angle * DEGREE));
    return Math.abs(100 / groundDistance(toLonLat(x, y), end) - 1);
  });
  return Math.max(...errors);
}

function utmZoneAt({ x: longitude, y: latitude }: Point): string {
  const zone = (Math.floor((longitude + 540) / 6) % 60) + 1;
  return `EPSG:${(latitude < 0 ? 32700 : 32600) + zone}`;
}

/** The terrain's own projection, in metres, if it is true to scale there; otherwise the UTM zone. */
export function workingSystemFor(crs: string, bounds: Bounds): string {
  const system = describeSystem(crs);
  if (system.kind === 'local') return crs;
  const centre = centreOf(bounds);
  // A grid whose axes are swapped mirrors the plan, and turns every left-hand curve to the right.
  const isUsable =
    system.kind === 'projected' && system.datum !== WEB_SPHERE && !system.projection.includes('axis=swu');
  if (!isUsable || !(scaleError(crs, centre) < OWN_SCALE_ERROR)) {
    return utmZoneAt(createTransform(crs, LON_LAT)(centre.x, centre.y));
  }
  if (system.metresPerUnit === 1) return crs;
  const projection = formatProjText({
    ...parseProjText(system.projection),
    units: undefined,
    to_meter: undefined,
  });
  return crsOf({ projection, datum: system.datum });
}

/** Throws unless lengths in `crs` are metres on the ground at `place`, which is in `crs`. */
export function checkWorkingSystem(crs: string, place: Point, suggested: string): void {
  const system = describeSystem(crs);
  if (system.kind === 'local') return;
  const remedy = describeSystem(suggested).kind === 'local' ? say('crs.anyProjected') : suggested;
  const unfit = (fault: Message): InputError =>
    new InputError(say('crs.unfit', { system: systemLabel(crs), fault, remedy }));
  if (system.kind === 'geographic') throw unfit(say('crs.inDegrees'));
  if (system.metresPerUnit !== 1) throw unfit(say('crs.notInMetres'));
  if (system.datum === WEB_SPHERE) throw unfit(say('crs.notTrueToScale'));
  if (!(scaleError(crs, place) < MAX_SCALE_ERROR))
    throw new InputError(say('crs.distorts', { system: systemLabel(crs), remedy }));
}

/** `crs` itself; for a local grid, a stand-in that puts the middle of `bounds` at 0°, 0°, true to scale on a web map. */
export function placeOnGlobe(crs: string, bounds: Bounds): string {
  if (describeSystem(crs).kind !== 'local') return crs;
  const { x, y } = centreOf(bounds);
  return fullProjText({
    projection: `+proj=merc +x_0=${Math.round(x)} +y_0=${Math.round(y)}`,
    datum: WEB_SPHERE,
  });
}

/** Metres on the ground between two close points: the grid's own measure, where that is within 1 % of the truth. */
export function groundLength(crs: string, from: Point, to: Point): number {
  const { kind, metresPerUnit } = describeSystem(crs);
  const onGrid = distance(from, to) * metresPerUnit;
  if (kind === 'local') return onGrid;
  const toLonLat = createTransform(crs, LON_LAT);
  const onGround = groundDistance(toLonLat(from.x, from.y), toLonLat(to.x, to.y));
  return kind === 'projected' && Math.abs(onGrid / onGround - 1) < MAX_SCALE_ERROR ? onGrid : onGround;
}
