import { describe, expect, test } from 'vitest';
import { problemForLine } from '../../../shared/document/resolve-problem';
import { studyLine } from '../../../shared/evaluation/line-study';
import { drawLine } from '../../../shared/exchange/drawing/draw-line';
import { DEFAULT_EXPORT_OPTIONS, exportLine } from '../../../shared/exchange/formats';
import { readRollingStock } from '../../../shared/exchange/railtoolkit';
import { allTables, TABLES } from '../../../shared/exchange/tables/tables';
import { GridGround } from '../../../shared/terrain/grid-ground';
import { caseOf } from '../../support/cases';
import { lineOf, straight } from '../../support/problems';
import { STOCK } from '../../support/railtoolkit';

const NAME = '=<b>Halt';
/** Four level kilometres due east, on a bank 2 m high. */
const alignment = lineOf([straight(4000)]);
const ground = GridGround.from({ west: -500, south: -500, cellSize: 50, columns: 100, rows: 20 }, () => -2);

function deliverableWith(written) {
  const project = caseOf({ section: { formationWidth: 8, fillSlope: 1.5 }, ...written });
  const problem = problemForLine(project, ground, alignment);
  return {
    ...{ name: 'Line', alignment, date: '2026-01-01' },
    system: { name: 'Made', toLonLat: (x, y) => ({ x: x / 1e5, y: y / 1e5 }) },
    setting: { project, problem, ground, study: studyLine(alignment, problem, ground) },
  };
}

const worked = deliverableWith({
  train: readRollingStock(STOCK, 't.yaml'),
  traffic: { pairs: 10, hourPrice: 321 },
  stations: [{ name: NAME, x: 1500, y: 0, length: 1000, tracks: 3 }],
});

describe('the drawing', () => {
  const drawing = drawLine(worked, { ...DEFAULT_EXPORT_OPTIONS, scale: 1000, sectionInterval: 3000 });
  const linesOn = (name) =>
    drawing.polylines.filter(({ layer }) => layer === name).map(({ vertices }) => vertices);

  test('has a station’s tracks at their spacing, between the slopes of its wider bank', () => {
    expect(linesOn('STATION-TRACKS').map((track) => [track[0].x, track[1].y, track.at(-1).x])).toEqual(
      [-5.3, 0, 5.3].map((offset) => [1000, expect.closeTo(offset), 2000]),
    );
    const toeNear = (at) =>
      Math.max(
        ...linesOn('SLOPE-FILL')
          .flat()
          .flatMap(({ x, y }) => (Math.abs(x - at) < 50 ? y : [])),
      );
    expect([toeNear(500), toeNear(1500)]).toEqual([expect.closeTo(7), expect.closeTo(12.3)]);
  });

  test('names it in plan, profile and schedule, and gives it a cross-section', () => {
    const layers = drawing.labels.filter(({ text }) => text.includes(NAME)).map(({ layer }) => layer);
    expect(layers).toEqual(['STATIONS', 'STATION-TABLE', 'PROFILE-STATIONS', 'SECTION-TEXT']);
    expect(drawing.labels.map(({ text }) => text)).toContain(
      `fill ${(18.6 * 2 + 6).toFixed(1)} m²  cut 0.0 m²`,
    );
  });
});

test('the GIS files have it as a stretch of the line', () => {
  const { features } = JSON.parse(exportLine(worked, 'a.geojson'));
  const { properties, geometry } = features.find((feature) => feature.properties.kind === 'station');
  expect(properties).toMatchObject({ name: NAME, from: 1000, to: 2000, level: 0, tracks: 3 });
  expect([geometry.coordinates[0][0], geometry.coordinates.at(-1)[0]]).toEqual([0.01, 0.02]);
  expect(exportLine(worked, 'a.kml')).toMatch(/<Style id="station">[^]*=&lt;b&gt;Halt/);
});

describe('the tables', () => {
  test('list stations, with their names as text', () => {
    expect(exportLine(worked, 'a.csv', { table: 'stations' })).toContain(
      `'${NAME},station,1000,2000,1000,0,3,2,0,`,
    );
  });

  test('give each section its times and pairs', () => {
    const pairs = (seconds) => expect.closeTo((20 * 3600) / (2 * seconds + 480), 0);
    expect(TABLES.sections(worked).rows).toEqual([
      ['Start', NAME, 0, 1500, 1500, 1.6, 1.6, pairs(95), null],
      [NAME, 'End', 1500, 4000, 2500, 2.4, 2.4, pairs(145), 'limiting'],
    ]);
  });

  test('give both runs at each chainage', () => {
    const { rows } = TABLES.speed(worked, 100);
    // 20 MJ bring it to speed, at a diesel's efficiency.
    const kWh = 20 / 3.6 / 0.32;
    const near = (...values) => [...values.map((value) => expect.closeTo(value, 1)), null];
    expect(rows).toHaveLength(41);
    expect(rows[1]).toEqual(near(100, 36, 72, 20, kWh / 4, 36, 72, 220, kWh));
    expect(rows[10]).toEqual(near(1000, 72, 72, 70, kWh, 72, 72, 170, kWh));
  });

  test('are in a workbook only where there is something to list', () => {
    const titles = (deliverable) => allTables(deliverable, 100).map(({ title }) => title);
    const plain = titles(deliverableWith({}));
    expect(titles(worked)).toEqual([...plain, 'Stations and loops', 'Single-track sections', 'Speed']);
  });

  test('give no capacity to a train that stalls', () => {
    const weak = deliverableWith({ train: { mass: 5000, tractiveEffort: 10 } });
    expect(TABLES.sections(weak).rows[0].slice(5)).toEqual([
      null,
      null,
      null,
      'the train stalls on this line',
    ]);
    expect(TABLES.speed(weak, 100).rows[5].at(-1)).toBe('stalls out, stalls back');
  });
});

test('the report has the train, the traffic and a speed diagram, and marks what is assumed', () => {
  const report = exportLine(worked, 'a.html');
  const words = report.replace(/(<[^>]+>|\s)+/g, ' ');
  expect(report).toContain('aria-label="Speed diagram"');
  expect(report).not.toMatch(/<b>|NaN|not a real train/);
  for (const told of [
    'Train: Почтовый, 100 t',
    'hourPrice 321 EUR/h own',
    'years 40 years planning figure',
    'Energy out, kWh 17',
    'Capacity, pairs of trains a day 93.5',
    'Carbon to run, t CO₂e (planning figure)',
  ])
    expect(words).toContain(told);
  expect(exportLine(deliverableWith({ train: 'freight' }), 'a.html')).toContain(
    'freight (built in: typical, not a real train)',
  );
});
