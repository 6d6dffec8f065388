import type { Feature } from 'geojson';
import { roundChainages, labelledChainage } from '../../shared/alignment/alignment';
import type { Stretch } from '../../shared/alignment/chainage';
import { kindOf, type PlanCurve } from '../../shared/alignment/plan';
import { chainageUnit } from '../../shared/text/numbers';
import { tileZoomFor } from '../../shared/wire/map-tile';
import { drawnPoints, type StudiedLine } from '../lines/studied-line';
import { usePreferences } from '../preferences/preferences-store';
import { chainage, number } from '../preferences/wording';
import type { Projection } from '../terrain/projection';
import { feature } from './drawing';

const TICK_STEPS = [10_000, 5000, 1000, 500, 100];
const [PIXELS_PER_TICK, PIXELS_PER_LABEL, PIXELS_PER_CURVE] = [22, 70, 16];
const ANCHORS = ['left', 'bottom-left', 'bottom', 'bottom-right', 'right', 'top-right', 'top', 'top-left'];

export function centreLine(
  plan: PlanCurve,
  { toMap }: Projection,
  stretch?: Stretch,
  properties = {},
): Feature {
  const coordinates = drawnPoints(plan, stretch).map(toMap);
  return feature({ type: 'LineString', coordinates }, properties);
}

function pointAt(plan: PlanCurve, { toMap }: Projection, at: number, properties: object): Feature {
  return feature({ type: 'Point', coordinates: toMap(plan.poseAt(at)) }, properties);
}

/** The anchor that puts a label to the left of the line (`side` 1) or to its right (−1). */
export function anchorBeside(plan: PlanCurve, at: number, side: number): string {
  return ANCHORS[(Math.round(plan.poseAt(at).heading / (Math.PI / 4)) + 2 * side) & 7]!;
}

export function worksFeatures({ plan, stretches }: StudiedLine, projection: Projection): Feature[] {
  return stretches.map((stretch) => centreLine(plan, projection, stretch, { kind: stretch.kind }));
}

export function footprintFeatures(line: StudiedLine, { toMap }: Projection): Feature[] {
  return line.stretches
    .filter(({ kind }) => kind === 'fill' || kind === 'cut')
    .map((stretch) => {
      const outline = line.footprintOf(stretch).map(toMap);
      return feature({ type: 'Polygon', coordinates: [[...outline, outline[0]!]] }, { kind: stretch.kind });
    });
}

/** Each fault along its extent, and a mark at its middle, which shows even a fault at a point. */
export function faultFeatures({ plan, faults }: StudiedLine, projection: Projection): Feature[] {
  return faults.flatMap(({ from, to, rule, advisory }) => [
    ...(to > from ? [centreLine(plan, projection, { from, to }, { rule, advisory })] : []),
    pointAt(plan, projection, (from + to) / 2, { rule, advisory }),
  ]);
}

/** Chainage ticks and radii, each with the zoom from which it has room. Radii go inside their curves, clear of any handles. */
export function labelFeatures({ alignment, plan }: StudiedLine, projection: Projection): Feature[] {
  const [, latitude] = projection.toMap(plan.poseAt(0));
  // MapLibre counts zoom in tiles of 512 pixels.
  const zoomFor = (metres: number, pixels: number): number =>
    Math.round(tileZoomFor(metres / pixels, latitude) - 1);

  const unit = chainageUnit(usePreferences().chainage);
  const finest = TICK_STEPS.at(unit < 1 ? -2 : -1)!;
  const round = roundChainages(alignment, plan.length, finest * unit).filter((at) => at > 0);
  const ticks = round.map((at) => {
    const count = Math.round(labelledChainage(alignment, at) / unit);
    const step = TICK_STEPS.find((size) => count % size === 0)! * unit;
    const zooms = { tickZoom: zoomFor(step, PIXELS_PER_TICK), zoom: zoomFor(step, PIXELS_PER_LABEL) };
    const turn = (-plan.poseAt(at).heading * 180) / Math.PI;
    return pointAt(plan, projection, at, {
      kind: 'chainage',
      text: chainage(at),
      anchor: anchorBeside(plan, at, 1),
      turn,
      ...zooms,
    });
  });
  const radii = plan.plan.flatMap((element, index) => {
    if (kindOf(element) !== 'arc') return [];
    const at = plan.starts[index]! + element.length / 2;
    const text = `R ${number(1 / Math.abs(element.startCurvature))}`;
    const zoom = zoomFor(Math.max(element.length, 100), PIXELS_PER_CURVE);
    return pointAt(plan, projection, at, {
      kind: 'radius',
      text,
      anchor: anchorBeside(plan, at, Math.sign(element.startCurvature)),
      zoom,
    });
  });
  return [...ticks, ...radii];
}
