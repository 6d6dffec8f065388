import { describe, expect, test } from 'vitest';
import { inputsOf } from '../../../shared/document/inputs';
import { parseProject } from '../../../shared/document/project';
import { problemForLine } from '../../../shared/document/resolve-problem';
import { studyLine } from '../../../shared/evaluation/line-study';
import { drawLine } from '../../../shared/exchange/drawing/draw-line';
import { DEFAULT_EXPORT_OPTIONS, exportLine } from '../../../shared/exchange/formats';
import { allTables } from '../../../shared/exchange/tables/tables';
import { conflictsIn } from '../../../shared/search/explain/conflicts';
import { GridGround } from '../../../shared/terrain/grid-ground';
import { lineOf, straight } from '../../support/problems';
import { valleyHeight } from '../../support/valley';

/** It starts at 10 m, so that the valley's floor lies in the middle of a drainage cell of 20 m. */
const ground = GridGround.from({ west: 10, south: 10, cellSize: 10, columns: 599, rows: 599 }, valleyHeight);
const SKEW = Math.PI / 6;
/** It crosses the stream half way, at (3000, 4500), where the ground is at 85 m. */
const start = { x: 3000 - 500 * Math.cos(SKEW), y: 4500 - 500 * Math.sin(SKEW), heading: SKEW };
const levels = [
  [0, 92],
  ['end', 92],
];
const alignment = lineOf([straight(1000)], levels, start);
const typed = (area) => ({ catchments: [{ x: 3000, y: 4500, area }] });

function deliverableWith(rivers, terrain = ground) {
  const project = parseProject({ rivers, alternatives: [{ alignment }] }, 'p');
  Object.assign(project.alternatives[0], { inputs: inputsOf(project), settings: { method: 'corridor' } });
  const problem = problemForLine(project, terrain, alignment);
  return {
    name: 'Line',
    alignment,
    date: '2026-01-01',
    system: { name: 'Made', toLonLat: (x, y) => ({ x: x / 1e5, y: y / 1e5 }) },
    setting: { project, problem, ground: terrain, study: studyLine(alignment, problem, terrain) },
  };
}

// 3 × 16^0.75 = 24 m³/s, for which a box of 4 × 2.5 m is just too small.
const boxed = deliverableWith(typed(16));
const [{ floodLevel }] = boxed.setting.study.evaluation.quantities.openings;
/** Of the open stream. The water at the culvert stands higher, up to its roof. */
const floodDepth = boxed.setting.study.flood[boxed.setting.study.flood.length >> 1] - 85;
/** A place is flooded by the point of the stream that it drains to. Here the steepest way runs at 45°, so it falls 3 in 100 of offset. */
const overStream = (x, y) => valleyHeight(x, y) - valleyHeight(3000, y + Math.abs(x - 3000));
const featuresOf = (deliverable, kind) =>
  JSON.parse(exportLine(deliverable, 'a.geojson')).features.filter((each) => each.properties.kind === kind);

describe('the drawing', () => {
  const { labels, polylines } = drawLine(boxed, { ...DEFAULT_EXPORT_OPTIONS, sectionInterval: 480 });
  const linesOn = (name) => polylines.filter(({ layer }) => layer === name).map(({ vertices }) => vertices);
  const textsOn = (name) => labels.filter(({ layer }) => layer === name).map(({ text }) => text);

  test('points the opening down its stream, not square to the line', () => {
    const [[tail, tip]] = linesOn('OPENINGS');
    expect(Math.atan2(tip.y - tail.y, tip.x - tail.x)).toBeCloseTo(Math.PI / 2, 1);
    expect(textsOn('OPENINGS')).toEqual(['W1 box 5×2.5']);
    expect(textsOn('OPENING-TABLE')).toEqual(expect.arrayContaining(['W1', '16.00', '24.0', '30']));
  });

  test('has the stream on the valley’s floor, and a shore each side where the ground meets the flood', () => {
    expect(linesOn('STREAMS')).toHaveLength(1);
    for (const { x } of linesOn('STREAMS')[0]) expect(Math.abs(x - 3000)).toBeLessThan(11);
    const shores = linesOn('FLOOD-PLAIN').flat();
    expect(new Set(shores.map(({ x }) => Math.sign(x - 3000)))).toEqual(new Set([-1, 1]));
    for (const { x, y } of shores) expect(Math.abs(overStream(x, y) - floodDepth)).toBeLessThan(0.4);
  });

  test('sets the culvert in the profile at its level under the design line', () => {
    const formation = Math.max(...linesOn('PROFILE-DESIGN')[0].map(({ y }) => y));
    // Levels are drawn ten times as large as lengths.
    const levelOf = ({ y }) => 92 - (formation - y) / 10;
    const [floor, , roof] = linesOn('PROFILE-OPENINGS')[0].map(levelOf);
    expect([floor, roof - floor]).toEqual([expect.closeTo(84.5, 0), expect.closeTo(2.5)]);
    expect(levelOf(linesOn('PROFILE-FLOOD').at(-1)[0])).toBeCloseTo(floodLevel);
  });

  test('has water against both slopes of a bank in the flood, and none through it', () => {
    const [left, right, ...more] = linesOn('SECTION-FLOOD');
    const formationWidth = 10 * boxed.setting.problem.section.formationWidth;
    expect([more, left[0].y]).toEqual([[], right[1].y]);
    expect(right[0].x - left[1].x).toBeGreaterThan(formationWidth);
  });
});

test('a culvert in GeoJSON keeps its form and gains its figures; the flood plain is a closed anticlockwise ring', () => {
  expect(featuresOf(boxed, 'culvert')).toMatchObject([
    {
      properties: { name: 'Culvert', number: 'W1', opening: 'box', width: 5, catchment: 16, discharge: 24 },
      geometry: { type: 'Point' },
    },
  ]);
  const [plain, ...others] = featuresOf(boxed, 'floodPlain');
  const ring = plain.geometry.coordinates[0].map(([x, y]) => [x * 1e5, y * 1e5]);
  const area = ring.slice(1).reduce((sum, [x, y], at) => sum + (ring[at][0] * y - x * ring[at][1]) / 2, 0);
  // The band of 500 m each side, cut at 30°, by the width at which the valley is as deep as the flood.
  const expected = (1000 / Math.cos(SKEW)) * 2 * (floodDepth / 0.03);
  expect([others, ring.at(-1)]).toEqual([[], ring[0]]);
  expect(Math.abs(area / expected - 1)).toBeLessThan(0.2);
});

test('a river is an opening under a named bridge, in the GIS files and the schedule', () => {
  const bridged = deliverableWith(typed(625));
  expect(featuresOf(bridged, 'opening')).toMatchObject([
    { properties: { opening: 'bridge', bridge: 'B1', discharge: 375 } },
  ]);
  const [, row] = exportLine(bridged, 'a.csv', { table: 'openings' }).split('\r\n');
  expect(row).toMatch(/^W1,[\d.]+,625,,375,bridge,B1,/);
  expect(allTables(bridged, 100).at(-1).title).toBe('Openings');
});

test('the schedule marks a catchment that the terrain’s edge cuts off', () => {
  const coarse = GridGround.from(
    { west: 25, south: 25, cellSize: 50, columns: 120, rows: 120 },
    valleyHeight,
  );
  expect(exportLine(deliverableWith(true, coarse), 'a.csv', { table: 'openings' })).toContain(',cut off,');
});

test('every schedule names a side channel, and marks its flood as an assumption', () => {
  const spilled = deliverableWith(typed(16));
  Object.assign(spilled.setting.study.evaluation.quantities.openings[0], { isSideChannel: true });
  for (const file of ['a.csv', 'a.dxf', 'a.html']) {
    const [marked, plain] = [spilled, boxed].map((each) => exportLine(each, file, { table: 'openings' }));
    expect(marked).toMatch(/[,>\n]side channel[,<\r\n]/);
    expect(plain).not.toContain('side channel');
    expect(plain).toContain('planning assumption');
  }
  expect(featuresOf(spilled, 'culvert')).toMatchObject([
    { properties: { isSideChannel: true, floodBasis: 'planning assumption' } },
  ]);
});

test('a false stream is in no export, and the report lists the edits, with those that found no stream', () => {
  const edited = deliverableWith({ falseStreams: [[3000, 4500]], catchments: [{ x: 100, y: 100, area: 7 }] });
  expect([...featuresOf(edited, 'stream'), ...featuresOf(edited, 'floodPlain')]).toEqual([]);
  expect(exportLine(edited, 'a.html')).toMatch(
    /planning assumption.*Catchment typed at 100, 100.*no stream is near.*Stream switched off at 3000, 4500/s,
  );
  expect(conflictsIn(edited.setting.problem, ground)).toMatchObject([
    { blocking: false, at: { x: 100, y: 100 }, message: expect.stringContaining('catchment typed') },
  ]);
});

test('with rivers off, the report says so and repeats the run without them, and there is no schedule', () => {
  const off = deliverableWith(false);
  expect(exportLine(off, 'a.html')).toMatch(/Rivers were off.*--method corridor --no-rivers/s);
  expect(exportLine(boxed, 'a.html')).not.toMatch(/Rivers were off|--no-rivers/);
  expect(() => exportLine(off, 'a.csv', { table: 'openings' })).toThrow(/while rivers are off/);
  expect(allTables(off, 100).map(({ title }) => title)).not.toContain('Openings');
});
