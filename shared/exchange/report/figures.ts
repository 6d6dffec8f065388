import { contours } from 'd3-contour';
import type { Alignment } from '../../alignment/alignment';
import type { Stretch } from '../../alignment/chainage';
import { densify } from '../../alignment/densify';
import { PlanCurve } from '../../alignment/plan';
import { lerp, type Bounds, type Point } from '../../base/geometry';
import type { LineStudy } from '../../evaluation/line-study';
import { RiverProbe } from '../../land/rivers/river-probe';
import type { Rivers } from '../../land/rivers/rivers';
import type { Ground } from '../../terrain/ground';
import { structureNames } from '../../works/structures';
import type { Setting } from '../deliverable';
import { roundStep } from '../drawing/drawing';
import { tag } from '../markup';
import { floodDepthAt, reachesOf } from '../rivers-near';
import { crossingsInProfile, geologyOnMap, landOnMap, marksOnMap, strataInProfile } from './land-figures';
import { stationBands } from './speed-figure';
import { along, COLOURS, figure, pathOf, stroke, text, WIDTH } from './svg';

export { COLOURS };

const MAP_HEIGHT = 620;
const PROFILE_HEIGHT = 280;
const PIXELS_PER_CELL = 4;
/** A flood plain is narrow, and needs a finer grid than the relief. */
const PIXELS_PER_FLOOD_CELL = 2;
/** A stream whose catchment covers fewer pixels than this would only clutter the map. */
const LEAST_CATCHMENT_PIXELS = 600;

/** The line, with its structures and violations over it. */
function marked(study: LineStudy, place: (index: number) => Point): string[] {
  const { structures, violations, stations } = study.evaluation;
  return [
    ...stations.map(({ from, to }) => stroke(along(study, place, from, to), COLOURS.station, 9)),
    ...violations.map(({ from, to }) =>
      stroke(along(study, place, from, to), COLOURS.violation, 11, {
        opacity: 0.5,
        'stroke-linecap': 'round',
      }),
    ),
    stroke(along(study, place), COLOURS.line, 2),
    ...structures.map(({ kind, from, to }) => stroke(along(study, place, from, to), COLOURS[kind], 5)),
  ];
}

/** Bands of height, from green to brown. */
function relief(
  ground: Ground,
  { west, north }: Pick<Bounds, 'west' | 'north'>,
  metresPerPixel: number,
): string[] {
  const [columns, rows] = [WIDTH / PIXELS_PER_CELL, MAP_HEIGHT / PIXELS_PER_CELL];
  const cellSize = metresPerPixel * PIXELS_PER_CELL;
  const cells = new Float32Array(columns * rows);
  ground.resample(
    { west: west + cellSize / 2, south: north - (rows - 0.5) * cellSize, cellSize, columns, rows },
    0,
    rows,
    cells,
  );
  const known = cells.filter((height) => !Number.isNaN(height)).sort();
  if (known.length === 0) return [];
  const [lowest, highest] = [known[0]!, known.at(-1)!];
  const interval = roundStep(Math.max(1, (highest - lowest) / 16));
  const first = Math.floor(lowest / interval);
  const count = Math.floor(highest / interval) - first + 1;
  const heights = Array.from(cells, (height) => (Number.isNaN(height) ? -1e9 : height));
  const bands = Array.from({ length: count }, (_, band) => {
    const rings = contours()
      .size([columns, rows])
      .contour(heights, (first + band) * interval)
      .coordinates.flat();
    const outlines = rings
      .filter((ring) => ring.length > 8)
      .map(
        (ring) =>
          `${pathOf(ring.map(([x, y]) => ({ x: x! * PIXELS_PER_CELL, y: MAP_HEIGHT - y! * PIXELS_PER_CELL })))}Z`,
      );
    const share = band / Math.max(1, count - 1);
    const fill = `hsl(${lerp(105, 25, share).toFixed(0)} 32% ${lerp(92, 68, share).toFixed(0)}%)`;
    return tag('path', {
      d: outlines.join(''),
      fill,
      stroke: '#00000026',
      'stroke-width': 0.5,
      'fill-rule': 'evenodd',
    });
  });
  return [
    ...bands,
    text({ x: WIDTH - 12, y: MAP_HEIGHT - 12 }, `North is up. Contours every ${interval} m.`, 'end'),
  ];
}

/** The flood plain, and over it the streams, wider with their catchments. */
function riversOnMap(
  rivers: Rivers,
  ground: Ground,
  { west, north }: Pick<Bounds, 'west' | 'north'>,
  metresPerPixel: number,
): string[] {
  const [columns, rows] = [WIDTH / PIXELS_PER_FLOOD_CELL, MAP_HEIGHT / PIXELS_PER_FLOOD_CELL];
  const cellSize = metresPerPixel * PIXELS_PER_FLOOD_CELL;
  const frame = {
    west: west + cellSize / 2,
    south: north - (rows - 0.5) * cellSize,
    cellSize,
    columns,
    rows,
  };
  const heights = new Float32Array(columns * rows);
  ground.resample(frame, 0, rows, heights);
  const probe = new RiverProbe(rivers);
  const depths = Array.from(heights, (height, cell) =>
    floodDepthAt(
      probe,
      frame.west + (cell % columns) * cellSize,
      frame.south + Math.floor(cell / columns) * cellSize,
      height,
    ),
  );
  const outlines = contours()
    .size([columns, rows])
    .contour(depths, 0)
    .coordinates.flat()
    .map((ring) =>
      ring.map(([x, y]) => ({ x: x! * PIXELS_PER_FLOOD_CELL, y: MAP_HEIGHT - y! * PIXELS_PER_FLOOD_CELL })),
    );
  const onPage = (x: number, y: number): Point => ({
    x: (x - west) / metresPerPixel,
    y: (north - y) / metresPerPixel,
  });
  const least = (LEAST_CATCHMENT_PIXELS * metresPerPixel ** 2) / 1e6;
  const reaches = reachesOf(rivers, (node) => {
    const { x, y } = onPage(rivers.network.x[node]!, rivers.network.y[node]!);
    return rivers.catchment[node]! >= least && x >= 0 && x <= WIDTH && y >= 0 && y <= MAP_HEIGHT;
  });
  return [
    tag('path', {
      d: outlines.map((ring) => `${pathOf(ring)}Z`).join(''),
      fill: COLOURS.flood,
      'fill-rule': 'evenodd',
      opacity: 0.75,
    }),
    ...reaches.map(({ points, catchment }) => {
      const stride = Math.ceil(cellSize / rivers.network.frame.cellSize);
      const kept = points.filter((_, index) => index % stride === 0 || index === points.length - 1);
      const width = Math.min(2, 0.5 + 0.4 * Math.log10(Math.max(1, catchment)));
      return stroke(
        kept.map(({ x, y }) => onPage(x, y)),
        COLOURS.stream,
        Number(width.toFixed(1)),
      );
    }),
  ];
}

export function mapFigure(setting: Setting, others: { name: string; alignment: Alignment }[]): string {
  const { study, ground, problem } = setting;
  const tracks = others.map(({ alignment }) => {
    const plan = new PlanCurve(alignment.plan);
    return densify(alignment, 5).map((chainage) => plan.poseAt(chainage));
  });
  const onGround = (index: number): Point => ({ x: study.x[index]!, y: study.y[index]! });
  const all = [...along(study, onGround), ...tracks.flat()];
  const [xs, ys] = [Float64Array.from(all, ({ x }) => x).sort(), Float64Array.from(all, ({ y }) => y).sort()];
  const metresPerPixel =
    1.15 * Math.max((xs.at(-1)! - xs[0]!) / WIDTH, (ys.at(-1)! - ys[0]!) / MAP_HEIGHT, 0.1);
  const west = (xs[0]! + xs.at(-1)! - WIDTH * metresPerPixel) / 2;
  const north = (ys[0]! + ys.at(-1)! + MAP_HEIGHT * metresPerPixel) / 2;
  const onPage = ({ x, y }: Point): Point => ({
    x: (x - west) / metresPerPixel,
    y: (north - y) / metresPerPixel,
  });
  const areas = (zones: typeof problem.zones, fill: string): string[] =>
    zones.map(({ rings }) =>
      tag('path', {
        d: rings.map((ring) => `${pathOf(ring.map(onPage))}Z`).join(''),
        fill,
        'fill-rule': 'evenodd',
      }),
    );
  const { length } = study.evaluation;
  const step = roundStep(Math.max(1000, 90 * metresPerPixel));
  const posts = Array.from({ length: Math.ceil(length / step - 0.4) }, (_, serial) => serial * step);
  const bar = roundStep(100 * metresPerPixel);
  return figure('Map', MAP_HEIGHT, [
    ...relief(ground, { west, north }, metresPerPixel),
    ...geologyOnMap(setting, onPage),
    ...(problem.rivers ? riversOnMap(problem.rivers, ground, { west, north }, metresPerPixel) : []),
    ...areas(problem.waters, COLOURS.water),
    ...areas(problem.pricedZones, COLOURS.priced),
    ...areas(problem.softZones ?? [], COLOURS.soft),
    ...areas(problem.zones, COLOURS.noGo),
    ...landOnMap(setting, onPage, metresPerPixel),
    ...problem.crossings.map(({ points }) => stroke(points.map(onPage), COLOURS.crossing, 1.2)),
    ...problem.corridors.flatMap(({ rings }) =>
      rings.map((ring) =>
        stroke([...ring, ring[0]!].map(onPage), COLOURS.corridor, 1, { 'stroke-dasharray': '2 3' }),
      ),
    ),
    ...tracks.flatMap((track, index) => [
      stroke(track.map(onPage), COLOURS.other, 1.5, { 'stroke-dasharray': '6 3' }),
      text(onPage(track[track.length >> 1]!), others[index]!.name, 'start', COLOURS.other),
    ]),
    ...marked(study, (index) => onPage(onGround(index))),
    ...marksOnMap(setting, onPage),
    ...study.evaluation.stations.flatMap(({ kind, name, from, to }) => {
      const { x, y } = onPage(along(study, onGround, (from + to) / 2, to)[0]!);
      return kind === 'loop' ? text({ x: x + 9, y: y + 16 }, name, 'start', COLOURS.station) : [];
    }),
    ...[...problem.stations, ...problem.vias].flatMap((site) => {
      const { x, y } = onPage(site);
      const mark = tag('path', { d: `${pathOf([{ x, y: y - 5 }])}l5 5l-5 5l-5 -5Z`, fill: '#222' });
      return [mark, text({ x, y: y + 18 }, site.name, 'middle')];
    }),
    ...[...posts, length].flatMap((chainage) => {
      const { x, y } = onPage(along(study, onGround, chainage, chainage)[0]!);
      const dot = tag('circle', { cx: x.toFixed(1), cy: y.toFixed(1), r: 3, fill: '#fff', stroke: '#222' });
      return [dot, text({ x, y: y - 9 }, `km ${Number((chainage / 1000).toFixed(1))}`, 'middle')];
    }),
    stroke(
      [12, 12 + bar / metresPerPixel].map((x) => ({ x, y: MAP_HEIGHT - 12 })),
      '#222',
      3,
    ),
    text({ x: 12, y: MAP_HEIGHT - 20 }, `${bar / 1000} km`),
  ]);
}

function floodedRuns({ chainage, flood }: LineStudy): Stretch[] {
  const runs: Stretch[] = [];
  for (const [index, at] of chainage.entries()) {
    if (Number.isNaN(flood[index])) continue;
    if (Number.isNaN(flood[index - 1] ?? NaN)) runs.push({ from: at, to: at });
    runs.at(-1)!.to = at;
  }
  return runs;
}

export function profileFigure(study: LineStudy): string {
  const { chainage, level, ground, evaluation } = study;
  const [left, right, top, bottom] = [52, WIDTH - 16, 22, PROFILE_HEIGHT - 24];
  const levels = Float64Array.from(
    [...level, ...ground, ...study.flood].filter((value) => !Number.isNaN(value)),
  ).sort();
  const levelStep = roundStep(Math.max(1, (levels.at(-1)! - levels[0]!) / 6));
  const lowest = Math.floor(levels[0]! / levelStep - 0.1) * levelStep;
  const highest = Math.ceil(levels.at(-1)! / levelStep + 0.1) * levelStep;
  const at = (distance: number, height: number): Point => ({
    x: lerp(left, right, distance / evaluation.length),
    y: lerp(bottom, top, (height - lowest) / (highest - lowest)),
  });
  const multiples = (step: number, from: number, to: number): number[] =>
    Array.from({ length: Math.floor((to - from) / step + 1e-9) + 1 }, (_, serial) => from + serial * step);
  const terrain = along(study, (index) =>
    at(chainage[index]!, Number.isNaN(ground[index]) ? lowest : ground[index]!),
  );
  const names = structureNames(evaluation.structures);
  let labelledTo = -Infinity;
  return figure('Longitudinal profile', PROFILE_HEIGHT, [
    tag('path', {
      d: pathOf([at(0, lowest), ...terrain, at(evaluation.length, lowest)]),
      fill: '#e4e0cf',
      stroke: '#8d8468',
      'stroke-width': 0.7,
    }),
    ...strataInProfile(study, at, lowest),
    ...multiples(levelStep, lowest, highest).flatMap((height) => [
      stroke([at(0, height), at(evaluation.length, height)], '#0002', 0.7),
      text({ x: left - 6, y: at(0, height).y + 4 }, `${height} m`, 'end'),
    ]),
    ...multiples(roundStep(evaluation.length / 12), 0, evaluation.length).map((distance) =>
      text({ x: at(distance, 0).x, y: bottom + 17 }, `${distance / 1000} km`, 'middle'),
    ),
    ...stationBands(evaluation.stations, (distance) => at(distance, 0).x, top, bottom),
    ...floodedRuns(study).map((run) => {
      const surface = along(study, (index) => at(chainage[index]!, study.flood[index]!), run.from, run.to);
      return stroke(surface, COLOURS.stream, 2, { 'stroke-linecap': 'round' });
    }),
    ...marked(study, (index) => at(chainage[index]!, level[index]!)),
    ...crossingsInProfile(study, at),
    // At this scale an opening would be lost under the line, so a mark points up at its invert.
    ...(evaluation.quantities?.openings ?? []).map(({ chainage: distance, invert, kind }) => {
      const size = kind === 'pipe' ? 3 : 5;
      const { x, y } = at(distance, invert);
      return tag('path', {
        d: `${pathOf([{ x, y: y + 2 }])}l${size / 2} ${size + 1}h${-size}Z`,
        fill: COLOURS.opening,
      });
    }),
    ...evaluation.structures.map(({ kind, from, to }, index) => {
      const { x } = at((from + to) / 2, 0);
      if (x < labelledTo) return '';
      labelledTo = x + 26;
      return text({ x, y: top - 8 }, names[index]!, 'middle', COLOURS[kind]);
    }),
  ]);
}
