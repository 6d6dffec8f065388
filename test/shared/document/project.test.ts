import { describe, expect, test } from 'vitest';
import { InputError } from '../../../shared/text/input-error';
import { changedInputs, inputsOf } from '../../../shared/document/inputs';
import { formatJson, parseJson } from '../../../shared/document/json-text';
import {
  emptyProject,
  mapFiles,
  parseProject,
  PROJECT_VERSION,
  projectSchema,
} from '../../../shared/document/project';
import { problemForLine, resolveProblem } from '../../../shared/document/resolve-problem';
import { GridGround } from '../../../shared/terrain/grid-ground';
import { lineOf, rectangle, straight } from '../../support/problems';

const ground = GridGround.from(
  { west: 500_000, south: 5_500_000, cellSize: 100, columns: 101, rows: 101 },
  (x, y) => {
    const isVoid = Math.hypot(x - 505_000, y - 5_505_000) < 500 || (x > 509_000 && y < 5_501_000);
    return isVoid ? NaN : 200 + (x - 500_000) / 100;
  },
);
const CASE = { dem: 'hills.tif', from: [501_000, 5_501_000], to: [509_000, 5_509_000, 295] };
const parse = (changes) => parseProject({ ...CASE, ...changes }, 'case.json');
const resolve = (changes) => resolveProblem(parse(changes), ground);
const aroundStart = [rectangle(500_500, 5_500_500, 501_500, 5_501_500)];

describe('a case resolves', () => {
  test('with the ground for a missing level, the default preset and the quantities model', () => {
    expect(resolve({})).toMatchObject({
      from: { level: 210 },
      to: { level: 295 },
      rules: { name: expect.stringContaining('EN 13803') },
      costs: { model: 'quantities', track: 1200 },
      section: { ditchWidth: 2 },
    });
  });

  test('with only the rules that it names, in metres and ratios', () => {
    expect(
      resolve({ rules: { maxGradient: 25, curveCompensation: 500, designSpeed: 90, maxCant: 150 } }).rules,
    ).toEqual({
      maxGradient: 0.025,
      curveCompensation: 0.5,
      designSpeed: 25,
      maxCant: 0.15,
    });
  });

  test('with presets by name, and its own prices over the defaults', () => {
    expect(resolve({ rules: 'sp119-ii', costs: 'bell', section: 'double' })).toMatchObject({
      rules: { minRadius: 2000 },
      costs: { atGrade: 2000 },
      section: { tracks: 2 },
    });
    expect(resolve({ costs: { cut: 20, currency: 'CHF' } }).costs).toMatchObject({
      cut: 20,
      fill: 6,
      currency: 'CHF',
    });
  });

  test('alike when numbers are quoted, blanks are null and words are capitalized', () => {
    const typed = {
      name: null,
      from: ['501000', 5_501_000, null],
      rules: { maxGradient: '12,5' },
      costs: { model: ' Bell' },
    };
    expect(resolve(typed)).toEqual(resolve({ rules: { maxGradient: 12.5 }, costs: 'bell' }));
    expect(resolve({ costs: 'Bell ', section: 'DOUBLE' })).toEqual(
      resolve({ costs: 'bell', section: 'double' }),
    );
  });

  test('with zones and crossings sorted by kind', () => {
    const rings = [
      [
        [0, 0],
        [9, 0],
        [9, 9],
      ],
    ];
    const problem = resolve({
      rivers: false,
      zones: [{ rings }, { kind: 'water', rings }, { kind: 'priced', rings, price: 5 }],
      crossings: [
        { kind: 'river', points: rings[0] },
        { points: rings[0], above: null },
      ],
    });
    expect(problem).toMatchObject({
      zones: [
        {
          name: 'Zone 1',
          rings: [
            [
              { x: 0, y: 0 },
              { x: 9, y: 0 },
              { x: 9, y: 9 },
            ],
          ],
        },
      ],
      waters: [{ clearance: 5 }],
      pricedZones: [{ price: 5, landPrice: 0 }],
      crossings: [
        { above: 4, below: undefined },
        { above: undefined, below: 8 },
      ],
    });
  });
});

// prettier-ignore
test.each([
  [{ from: [400_000, 5_501_000] }, /"from".* off the terrain, which lies within eastings 500000 to 510000/],
  [{ to: [5_509_000, 509_000] }, /"to".* off the terrain.*give the easting first/],
  [{ to: [505_000, 5_505_000, 250] }, /"to".* on a void/],
  [{ to: [509_500, 5_500_500] }, /"to".* off the terrain, or on a void/],
  [{ from: [9.01, 49.66] }, /"from".* looks like degrees/],
  [{ to: CASE.from }, /are the same point/],
  [{ to: undefined }, /"to".* is not set/],
  [{ zones: [{ name: 'Park', rings: aroundStart }] }, /"from".* in the no-go zone "Park"/],
  [{ zones: [{ name: 'Lake', kind: 'water', rings: aroundStart }] }, /"from".* in the water "Lake"/],
  [{ from: [501_000] }, /from/],
  [{ from: '501000,5501000' }, /from is "501000,5501000", but must be a list/],
  [{ from: [501_000, 5_501_000, 1e6] }, /from\[2\] is 1000000, but must be at most 12000/],
  [{ rules: { maxGradient: -5 } }, /rules.maxGradient is -5, but must be more than 0/],
  [{ rules: { minRadius: 0 } }, /rules.minRadius is 0/],
  [{ rules: { minRadius: '600 m' } }, /rules.minRadius is "600 m", but must be a number/],
  [{ rules: { minRadius: '1,200' } }, /rules.minRadius is "1,200"/],
  [{ rules: { minArc: Infinity } }, /rules.minArc is Infinity/],
  [{ rules: { maxGradiant: 20 } }, /"rules.maxGradiant" is not a known key: did you mean "maxGradient"\?/],
  [{ rules: { advisory: { MinRadius: 20 } } }, /"rules.advisory.MinRadius".*did you mean "minRadius"/],
  [{ avoids: 'zones.geojson' }, /did you mean "avoid"/],
  [{ costs: { model: 'bel' } }, /costs.model must be "quantities" or "bell"/],
  [{ costs: { model: 'bell', fillScale: 0 } }, /costs.fillScale is 0/],
  [{ costs: { tunel: 3 } }, /did you mean "tunnel"/],
  [{ section: { width: 3 } }, /"section.width" is not a known key: remove it, or use one of .*formationWidth/],
  [{ zones: [{ rings: [[[0, 0], [1, 1]]] }] }, /zones\[0\].rings\[0\].* at least 3/],
  [{ stations: [{ x: 1 }] }, /stations\[0\].y is missing/],
  [{ rivers: 'yes' }, /rivers is "yes", but must be true or false or an object/],
  [{ rivers: { freeboard: 9 } }, /rivers.freeboard is 9, but must be at most 5/],
  [{ rivers: { freeboard: 'high' } }, /rivers.freeboard is "high", but must be a number/],
  [{ rivers: { freebord: 1 } }, /"rivers.freebord" is not a known key: did you mean "freeboard"/],
  [{ rivers: { catchments: [{ x: 1, y: 2 }] } }, /rivers.catchments\[0\].area is missing/],
  [{ rivers: { falseStreams: [[1]] } }, /rivers.falseStreams\[0\].y is missing/],
  [{ version: PROJECT_VERSION + 1, anything: true }, /saved by a newer Zeroline/],
])('%j is refused in one plain sentence', (changes, message) => {
  expect(() => resolve(changes)).toThrow(InputError);
  expect(() => resolve(changes)).toThrow(message);
});

test('with rivers on, a mapped river stays a crossing only if it has terms of its own', () => {
  const points = rectangle(502_000, 5_502_000, 503_000, 5_503_000);
  const { crossings } = resolve({
    crossings: [
      { kind: 'river', points },
      { kind: 'river', points, above: 9 },
    ],
  });
  expect(crossings).toMatchObject([{ above: 9, below: undefined }]);
});

test('a quoted number or a null among the river settings is mended, as anywhere else', () => {
  expect(parse({ rivers: { freeboard: '0,8', floodFactor: null } }).rivers).toEqual({ freeboard: 0.8 });
});

test('a given line is judged even from a zone, and lends its own ends', () => {
  const line = lineOf([straight(500)], undefined, { x: 501_000, y: 5_501_000, heading: 0 });
  const problem = problemForLine(parse({ to: undefined, zones: [{ rings: aroundStart }] }), ground, line);
  expect([problem.from.level, problem.to]).toEqual([210, { x: 501_500, y: 5_501_000, level: 0 }]);
});

test('parsing a parsed project changes nothing, and an empty one is valid', () => {
  const project = parse({
    rules: 'sp119-i',
    costs: 'bell',
    crs: 32632,
    zones: [{ rings: aroundStart }, { id: 'zone-1', rings: aroundStart }],
  });
  expect(project.zones.map(({ id }) => id)).toEqual(['zone-2', 'zone-1']);
  expect(parseProject(parseJson(formatJson(project), 'p'), 'p')).toEqual(project);
  expect(projectSchema.parse(emptyProject())).toEqual(emptyProject());
});

test('a blank name never repeats one that is taken', () => {
  const stations = [{ name: 'Station 2' }, {}, {}].map((named) => ({ ...named, x: 0, y: 0 }));
  expect(parse({ stations }).stations.map(({ name }) => name)).toEqual([
    'Station 2',
    'Station 3',
    'Station 4',
  ]);
});

test('only a case under the quantities model looks for water unasked', () => {
  expect(
    [{}, { costs: 'bell' }, { version: 1 }, { detectWater: false }].map(
      (changes) => parse(changes).detectWater,
    ),
  ).toEqual([true, undefined, undefined, false]);
});

test('an alternative is stale when an input changes, and not when files move or zones are renamed', () => {
  const project = parse({ dem: [{ path: 'a.tif', fingerprint: '1' }], zones: [{ rings: aroundStart }] });
  const alternative = JSON.parse(JSON.stringify({ inputs: inputsOf(project) }));
  const changed = (changes) => changedInputs(alternative, { ...project, ...changes });
  expect(changed(mapFiles(project, (file) => ({ ...file, path: 'b.tif' })))).toEqual([]);
  expect(changed({ zones: [{ ...project.zones[0], name: 'Park' }], costs: { model: 'quantities' } })).toEqual(
    [],
  );
  expect(changed({ dem: [{ path: 'a.tif', fingerprint: '2' }], costs: { cut: 1 }, zones: [] })).toEqual([
    'terrain',
    'costs',
    'land',
  ]);
});

describe('JSON as people type it', () => {
  test('may hold comments and trailing commas', () => {
    expect(parseJson('// ends\n{"from": [1, 2,], /* none */ }', 'c.json')).toEqual({ from: [1, 2] });
  });

  test.each([
    ['', /c.json is empty/],
    ['{"from": [1,', /c.json is damaged/],
    ['{"name": "Albu', /c.json is damaged/],
    ['{\n"from": [1, 2]\n"to": [3, 4]\n}', /comma expected in line 3/],
    ['{"dem": "C:\\data\\a.tif", "to": 1}', /write paths with \//],
    ['<LandXML/>', /is not JSON/],
    ['{"zones": [{"name": "a"}],\n"name": "b",\n"zones": []}', /"zones" twice, in line 1 and line 3/],
    ['{"rules": {"minRadius": 1, "min\\u0052adius": 2}}', /"minRadius" twice/],
  ])('%j is refused', (text, message) => {
    expect(() => parseJson(text, 'c.json')).toThrow(message);
  });
});
