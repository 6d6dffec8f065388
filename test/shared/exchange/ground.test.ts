import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parseProject } from '../../../shared/document/project';
import { problemForLine } from '../../../shared/document/resolve-problem';
import { studyLine } from '../../../shared/evaluation/line-study';
import { drawLine } from '../../../shared/exchange/drawing/draw-line';
import { DEFAULT_EXPORT_OPTIONS, exportLine } from '../../../shared/exchange/formats';
import { allTables } from '../../../shared/exchange/tables/tables';
import { signedArea } from '../../../shared/gis/clip';
import { FeaturePacker } from '../../../shared/land/map/pack-features';
import { GridGround } from '../../../shared/terrain/grid-ground';
import { lineOf, rectangle, straight } from '../../support/problems';

const [SOIL, ROCK, ROAD, PIT] = ['=1+1', '<b>rock', '<i>High Street', '@pit'];
const CREDIT = '© Surveyors & <Sons>';
const FRAME = { west: -1000, south: -1500, cellSize: 20, columns: 150, rows: 150 };

/** A kilometre of cutting, 10 m deep in level ground at 110 m. */
const alignment = lineOf(
  [straight(1000)],
  [
    [0, 100],
    ['end', 100],
  ],
);

function mapOf(features) {
  const packer = new FeaturePacker({ x: 0, y: 0 });
  for (const feature of features) packer.add({ name: '', detail: '', ...feature });
  return packer.finish([CREDIT]);
}

function deliverableWith(written, features) {
  const ground = GridGround.from(FRAME, () => 110);
  if (features) ground.surroundings = { features, grids: [] };
  const project = parseProject({ rules: {}, rivers: false, ...written }, 'p');
  const problem = problemForLine(project, ground, alignment);
  return {
    name: 'Line',
    alignment,
    date: '2026-01-01',
    system: { name: 'Made', toLonLat: (x, y) => ({ x: x / 1e5, y: y / 1e5 }) },
    setting: { project, problem, ground, study: studyLine(alignment, problem, ground) },
  };
}

const layered = deliverableWith({
  section: { formationWidth: 8, trackDepth: 0.75 },
  materials: { [SOIL]: { cutSlope: 2 }, [ROCK]: { cutSlope: 0.5 } },
  geology: [
    { layers: [{ material: SOIL, thickness: 4 }, { material: ROCK }] },
    { name: 'Outcrop', rings: [rectangle(800, -100, 1100, 100).reverse()], layers: ROCK },
  ],
  pits: [{ name: PIT, x: 0, y: -600 }],
  tips: [{ name: 'Hollow', x: 500, y: 200, capacity: 5000, price: 0 }],
});
/** In m²: the trapezoids of rock and soil, and that of rock alone. */
const [ROCK_AREA, SOIL_AREA, OUTCROP_AREA] = [6 * (8 + 3), 4 * (14 + 8), 10 * (8 + 5)];

const HOUSE = rectangle(600, 6, 610, 16);
const mapped = deliverableWith(
  { maps: ['town.osm.pbf'] },
  mapOf([
    {
      ...{ key: 'w1', class: 'mainRoad', name: ROAD },
      // It crosses at 300 m, 30° from square.
      parts: [[-1200, 1200].map((y) => ({ x: 300 + y * Math.tan(Math.PI / 6), y }))],
    },
    { key: 'w2', class: 'building', name: 'Mill', parts: [HOUSE] },
    { key: 'w3', class: 'building', parts: [rectangle(600, 100, 610, 110)] },
    { key: 'w4', class: 'building', parts: [rectangle(600, 1000, 610, 1010)] },
    { key: 'w5', class: 'forest', parts: [rectangle(800, -100, 900, 100)] },
  ]),
);
const bare = deliverableWith({});

function drawingOf(deliverable) {
  const { labels, polylines } = drawLine(deliverable, DEFAULT_EXPORT_OPTIONS);
  return {
    layers: new Set([...labels, ...polylines].map(({ layer }) => layer)),
    linesOn: (name) => polylines.filter(({ layer }) => layer === name).map(({ vertices }) => vertices),
    textsOn: (name) => labels.filter(({ layer }) => layer === name).map(({ text }) => text),
  };
}
const featuresOf = (deliverable, kind) =>
  JSON.parse(exportLine(deliverable, 'a.geojson')).features.filter((each) => each.properties.kind === kind);
const rowsOf = (deliverable, table) =>
  exportLine(deliverable, 'a.csv', { table })
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
const ringOf = ({ geometry }) =>
  geometry.coordinates[0].slice(1).map(([x, y]) => ({ x: x * 1e5, y: y * 1e5 }));

describe('layered ground', () => {
  const { linesOn, textsOn } = drawingOf(layered);
  /** Levels are drawn at 1:500, on a sheet of 1:5000. */
  const ENLARGEMENT = 10;

  test('lies in the profile at its depth as far as the outcrop, with the rails over the formation', () => {
    const [[ground], [formation], [rail]] = ['GROUND', 'DESIGN', 'RAIL'].map(
      (name) => linesOn(`PROFILE-${name}`)[0],
    );
    const [boundary, edge] = linesOn('PROFILE-GEOLOGY');
    for (const { y } of boundary) expect(ground.y - y).toBeCloseTo(4 * ENLARGEMENT);
    expect([boundary.at(-1).x - ground.x, edge[0].x - ground.x]).toEqual([800, 800]);
    expect(rail.y - formation.y).toBeCloseTo(0.75 * ENLARGEMENT);
    expect(textsOn('PROFILE-GEOLOGY')).toEqual([`${SOIL} 4 m / ${ROCK}`, ROCK]);
    expect(textsOn('PROFILE-BANDS')).toEqual(
      expect.arrayContaining(['Rail level', '100.75', 'Formation level', '100.00']),
    );
  });

  test('gives a cross-section a break of slope on the boundary, and the area of each material', () => {
    const [boundary] = linesOn('SECTION-GEOLOGY');
    const breaks = linesOn('SECTION-DESIGN')[0].filter(({ y }) => Math.abs(y - boundary[0].y) < 0.01);
    expect(breaks.at(-1).x - breaks[0].x).toBeCloseTo(14 * ENLARGEMENT, 1);
    expect(textsOn('SECTION-GEOLOGY').slice(0, 2)).toEqual([SOIL, ROCK]);
    expect(textsOn('SECTION-TEXT')).toEqual(
      expect.arrayContaining([
        '0+500  FL 100.00  RL 100.75',
        `cut in ${SOIL} ${SOIL_AREA}.0 m²`,
        `cut in ${ROCK} ${ROCK_AREA}.0 m²`,
      ]),
    );
  });

  test('is tabled by material, with the rail level beside each point', () => {
    const [, soil, rock] = rowsOf(layered, 'materials');
    expect(soil.slice(0, 2)).toEqual(['Cut', `'${SOIL}`]);
    expect(soil[2] / (800 * SOIL_AREA)).toBeCloseTo(1, 2);
    expect(rock[2] / (800 * ROCK_AREA + 200 * OUTCROP_AREA)).toBeCloseTo(1, 2);
    expect(rowsOf(layered, 'points').map((row) => row.at(-1))[1]).toBe('100.75');
  });

  test('has its zones in the GIS files, wound anticlockwise', () => {
    const [zone] = featuresOf(layered, 'geology');
    expect(zone.properties).toEqual({ name: 'Outcrop', kind: 'geology', layers: ROCK });
    expect(signedArea(ringOf(zone))).toBeCloseTo(300 * 200);
  });

  test('fills its free tip, and leaves the pit alone', () => {
    expect(rowsOf(layered, 'pits').map((row) => row.slice(0, 4))).toEqual([
      ['Name', 'Kind', 'Used m³', 'Capacity m³'],
      [`'${PIT}`, 'pit', '0', ''],
      ['Hollow', 'tip', '5000', '5000'],
    ]);
    expect(featuresOf(layered, 'tip')).toMatchObject([
      { properties: { volume: 5000, capacity: 5000 }, geometry: { coordinates: [0.005, 0.002] } },
    ]);
    expect(textsOn('TIPS')).toEqual(['Hollow: tip, 5000 m³ used']);
  });

  test('stands in the report among the inputs', () => {
    const report = exportLine(layered, 'a.html');
    for (const title of ['Materials', 'Geology', 'Haulage', 'Pits and tips'])
      expect(report).toContain(`<h2>${title}</h2>`);
    expect(report).toContain('<td>=1+1 4 m / &lt;b&gt;rock</td>');
    expect(report).toContain('Rail level is 0.75 m higher');
  });
});

test('a benched section is drawn with its bench, over the stripped topsoil', () => {
  const { linesOn, textsOn } = drawingOf(deliverableWith({ section: 'single-benched' }));
  const [design] = linesOn('SECTION-DESIGN');
  const formation = design[design.length >> 1].y;
  const bench = design.filter(({ y }) => Math.abs(y - formation - 80) < 0.01).slice(0, 2);
  expect(bench[1].x - bench[0].x).toBeCloseTo(30, 1);
  const [topsoil] = linesOn('SECTION-TOPSOIL');
  expect([topsoil[0].x, topsoil.at(-1).x]).toEqual([design[0].x, design.at(-1).x]);
  expect(topsoil[0].y - topsoil[1].y).toBeCloseTo(3);
  expect(textsOn('SECTION-TEXT')).toContain('topsoil 0.3 m stripped');
});

describe('a line across a map', () => {
  const { linesOn, textsOn } = drawingOf(mapped);

  test('has its crossing in plan, profile and schedule', () => {
    expect(linesOn('CROSSING-WORKS')[0].map(({ x }) => x)).toEqual([300, 300].map((x) => expect.closeTo(x)));
    expect(textsOn('CROSSING-WORKS')).toEqual([`X1 ${ROAD}, overbridge`]);
    expect(textsOn('PROFILE-CROSSINGS')).toEqual([`X1 ${ROAD}, overbridge  110.00`]);
    expect(textsOn('CROSSING-TABLE')).toEqual(expect.arrayContaining(['X1', '0+300', ROAD, '30', '10']));
    expect(rowsOf(mapped, 'crossings')[1].slice(0, 9)).toEqual(
      ['X1', '300', ROAD, 'main road', 'overbridge', '30', '10', '110', '0'].map(String),
    );
    expect(featuresOf(mapped, 'crossing')[0].properties).toMatchObject({
      ...{ number: 'X1', wayName: ROAD, way: 'mainRoad', structure: 'overbridge' },
      ...{ from: 300, skew: 30, clearance: 10 },
    });
  });

  test('shows the building that it takes apart from the one that it spares, and none far off', () => {
    expect(linesOn('BUILDINGS-TAKEN')[0]).toEqual(HOUSE);
    expect(linesOn('MAP-BUILDINGS')).toEqual([rectangle(600, 100, 610, 110)]);
    const [taken] = featuresOf(mapped, 'building');
    expect(taken.properties).toMatchObject({ name: 'H1 Mill', key: 'w2', offset: -6 });
    expect(signedArea(ringOf(taken))).toBeCloseTo(100);
  });

  test('draws a road only as far as the contours reach', () => {
    const [road, ...more] = linesOn('MAP-ROADS');
    expect(more).toEqual([]);
    for (const { y } of [road[0], road.at(-1)]) expect(Math.abs(Math.abs(y) - 300)).toBeLessThan(80);
  });

  test('counts the forest under its works', () => {
    // The formation, two ditches, two slopes and two margins, for 100 m.
    const hectares = ((7 + 2 * (2 + 10 + 3)) * 100) / 1e4;
    expect(rowsOf(mapped, 'land').map((row) => row.slice(0, 2))).toEqual(
      expect.arrayContaining([
        ['Buildings', '1'],
        ['Forest', String(hectares)],
      ]),
    );
  });

  test('credits the map in every file that rests on it', () => {
    const escaped = '© Surveyors &amp; &lt;Sons&gt;';
    expect(textsOn('NOTES')).toContain(`Map data: ${CREDIT}`);
    expect(JSON.parse(exportLine(mapped, 'a.geojson')).attribution).toBe(CREDIT);
    for (const file of ['a.kml', 'a.html']) expect(exportLine(mapped, file)).toContain(escaped);
    for (const table of ['crossings', 'buildings', 'land', 'costs'])
      expect(rowsOf(mapped, table)[1].at(-1)).toBe(CREDIT);
    const sheets = Object.values(unzipSync(exportLine(mapped, 'a.xlsx'))).map((part) => strFromU8(part));
    expect(sheets.filter((sheet) => sheet.includes(escaped))).toHaveLength(1);
  });
});

test('no name becomes markup', () => {
  for (const deliverable of [layered, mapped]) {
    for (const file of ['a.html', 'a.kml']) expect(exportLine(deliverable, file)).not.toMatch(/<(b|i|Sons)>/);
  }
});

test('a line with none of this has no layer, sheet or chapter for it', () => {
  const added = /GEOLOGY|RAIL|TRACK|TOPSOIL|CROSSING|BUILDING|MAP|PIT|TIP/;
  expect([...drawingOf(bare).layers].filter((layer) => added.test(layer))).toEqual([]);
  expect(allTables(bare, 20).map(({ title }) => title)).toEqual([
    ...['Setting-out points', 'Plan elements', 'Grade lines', 'Structures'],
    ...['Quantities', 'Costs', 'Violations'],
  ]);
  expect(exportLine(bare, 'a.html')).not.toMatch(/topsoil|geology|haulage|building|map data|takes/i);
  expect(exportLine(bare, 'a.kml')).not.toMatch(/geology|crossing|description/);
});
