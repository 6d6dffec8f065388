import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { drawLine } from '../../../shared/exchange/drawing/draw-line';
import { DEFAULT_EXPORT_OPTIONS, EXPORT_FORMATS, exportLine } from '../../../shared/exchange/formats';
import { recordedSettings } from '../../../shared/document/alternative';
import { inputsOf } from '../../../shared/document/inputs';
import { studyLine } from '../../../shared/evaluation/line-study';
import { parseProject } from '../../../shared/document/project';
import { problemForLine } from '../../../shared/document/resolve-problem';
import { GridGround } from '../../../shared/terrain/grid-ground';
import { curve, lineOf, rectangle, straight } from '../../support/problems';

const AWKWARD = '=1+1 <b>"Ось"</b> \\U+0041 %%d ^J\n0\nEOF \'😀';
const frame = { west: -1000, south: -1000, cellSize: 20, columns: 300, rows: 250 };
const hills = GridGround.from(frame, (x, y) => 100 + x / 25 + 45 * Math.sin(x / 300) + y / 10);

function deliverableOn(
  ground,
  alignment = lineOf(
    [straight(900), curve(400, 500, 60), straight(50), curve(-400, 400, 60), straight(1200)],
    [
      [0, 100],
      [1000, 150, 80],
      ['end', 290],
    ],
  ),
) {
  const zones = [{ name: AWKWARD, rings: [rectangle(300, -200, 400, 400)] }];
  const project = parseProject(
    {
      rules: 'sp119-iv-severe',
      zones: [...zones, { kind: 'corridor', rings: [rectangle(-100, -500, 4000, 3000)] }],
      vias: [{ name: 'Ford', x: 200, y: 30 }],
      costs: { currency: '<i>' },
      alternatives: [{ name: AWKWARD, alignment: lineOf([straight(900)]) }],
    },
    'p',
  );
  const problem = problemForLine(project, ground, alignment);
  const system = { name: AWKWARD, toLonLat: (x, y) => ({ x: x / 1e5, y: y / 1e5 }) };
  return {
    name: AWKWARD,
    alignment,
    date: '2026-01-01',
    system,
    setting: { project, problem, ground, study: studyLine(alignment, problem, ground) },
  };
}

const deliverable = deliverableOn(hills);

/** Records, each as its type and its tags. */
function recordsOf(dxf) {
  const lines = dxf.split('\r\n').slice(0, -1);
  const records = [];
  for (let index = 0; index < lines.length; index += 2) {
    expect(lines[index]).toMatch(/^\d+$/);
    if (lines[index] === '0') records.push({ type: lines[index + 1], tags: [] });
    else records.at(-1).tags.push([Number(lines[index]), lines[index + 1]]);
  }
  return records;
}
const valuesOf = (records, ...codes) =>
  records.flatMap(({ tags }) => tags.filter(([code]) => codes.includes(code)).map(([, value]) => value));

describe('the structure that AutoCAD demands', () => {
  const [header, ...records] = recordsOf(exportLine(deliverable, 'line.dxf'));
  const ofType = (type) => records.filter((record) => record.type === type);

  test('has every section and table, in order', () => {
    expect(valuesOf(ofType('SECTION'), 2)).toEqual(['CLASSES', 'TABLES', 'BLOCKS', 'ENTITIES', 'OBJECTS']);
    expect(valuesOf(ofType('TABLE'), 2)).toEqual([
      'VPORT',
      'LTYPE',
      'LAYER',
      'STYLE',
      'VIEW',
      'UCS',
      'APPID',
      'DIMSTYLE',
      'BLOCK_RECORD',
    ]);
    expect(records.filter(({ type }) => type === 'EOF')).toEqual([records.at(-1)]);
  });

  test('gives each record an owner and its own handle under $HANDSEED, and leaves no pointer dangling', () => {
    const owned = records.filter(
      ({ type }) => !['SECTION', 'ENDSEC', 'ENDTAB', 'CLASS', 'EOF'].includes(type),
    );
    const handles = new Set(valuesOf(owned, 5, 105));
    expect([handles.size, valuesOf(owned, 330).length]).toEqual([owned.length, owned.length]);
    const seed = parseInt(valuesOf([header], 5)[0], 16);
    expect(
      [...handles].filter((handle) => !(parseInt(handle, 16) > 0 && parseInt(handle, 16) < seed)),
    ).toEqual([]);
    expect(
      valuesOf(owned, 330, 340, 350, 390).filter((pointer) => pointer !== '0' && !handles.has(pointer)),
    ).toEqual([]);
  });

  test('defines every layer and line type that it uses', () => {
    expect(valuesOf(ofType('LAYER'), 2)).toEqual(expect.arrayContaining([...new Set(valuesOf(records, 8))]));
    expect(valuesOf(ofType('LTYPE'), 2)).toEqual(expect.arrayContaining(valuesOf(ofType('LAYER'), 6)));
  });

  test('in R12 is plain ASCII, with nothing of later versions', () => {
    const dxf = exportLine(deliverable, 'line.dxf', { r12: true });
    expect(dxf).not.toMatch(/[^\r\n -~]|LWPOLYLINE|AcDb/);
    expect(valuesOf(recordsOf(dxf), 5, 100, 330, 370)).toEqual([]);
  });
});

describe('the drawing', () => {
  const { labels, polylines, mm } = drawLine(deliverable, DEFAULT_EXPORT_OPTIONS);

  test('has no label within the length of another', () => {
    const inside = ({ at }, { at: origin, angle, align, text, size }) => {
      const [east, north, width] = [at.x - origin.x, at.y - origin.y, 0.7 * size * mm * text.length];
      const along =
        east * Math.cos(angle) +
        north * Math.sin(angle) +
        { left: 0, centre: width / 2, right: width }[align];
      return (
        along >= 0 && along <= width && Math.abs(north * Math.cos(angle) - east * Math.sin(angle)) < size * mm
      );
    };
    expect(labels.length).toBeGreaterThan(200);
    expect(labels.filter((label) => labels.some((other) => other !== label && inside(label, other)))).toEqual(
      [],
    );
  });

  test('lists each curve with its four tangent points', () => {
    const cells = labels.filter(({ layer }) => layer === 'CURVE-TABLE');
    const rowOf = (name) => cells.filter(({ at }) => at.y === cells.find(({ text }) => text === name).at.y);
    expect(
      rowOf('C1')
        .map(({ text }) => text)
        .join(' '),
    ).toBe('C1 left 400.00 80.2141 60.00 60.00 620.00 0+900.00 0+960.00 1+460.00 1+520.00 900.000 0.000');
  });

  test('steps the datum where the line climbs off the sheet, and marks structures and violations', () => {
    expect(labels.filter(({ text }) => text.startsWith('Datum')).length).toBeGreaterThan(2);
    expect(polylines.map(({ layer }) => layer)).toEqual(
      expect.arrayContaining(['BRIDGES', 'PORTALS', 'VIOLATIONS', 'ZONES-NO-GO', 'CORRIDOR', 'VIA-POINTS']),
    );
  });
});

test('the violations table names each rule in words, after its key and the other columns', () => {
  const [header, ...rows] = exportLine(deliverable, 'a.csv', { table: 'violations' }).trim().split('\r\n');
  expect(header).toBe('Limit is,Rule,From,To,Actual,Limit,Unit,Subject,Clause,Status,Rule name,Remark');
  expect(rows.find((row) => row.includes(',maxGradient,'))).toMatch(/,Ruling gradient,$/);
});

test('a user’s text stays text', () => {
  expect(exportLine(deliverable, 'a.dxf')).toContain('\\U+005CU+0041 %%%%%%d ^ J 0 EOF');
  expect(exportLine(deliverable, 'a.csv', { table: 'violations' })).toContain(`,"'=1+1 <b>""Ось""</b>`);
  expect(exportLine(deliverable, 'a.ifc')).toContain("\\\\U+0041 %%d ^J 0 EOF ''\\X4\\0001F600\\X0\\'");
  for (const name of ['a.html', 'a.kml', 'a.xml'])
    expect(exportLine(deliverable, name)).not.toMatch(/<[bi]>/);
  const sheet = strFromU8(unzipSync(exportLine(deliverable, 'a.xlsx'))['xl/worksheets/sheet7.xml']);
  expect(sheet).toContain('t="inlineStr"><is><t>=1+1 &lt;b&gt;');
});

test('the report stands alone, compares the alternatives, and does not call an illegal line legal', () => {
  const report = exportLine(deliverable, 'a.html');
  expect(report).not.toMatch(/<script|src=|href=|url\(/);
  for (const part of [
    'This line is not legal',
    '<h2>Alternatives',
    'unconfirmed',
    '>Ford</text>',
    'To repeat the run',
  ])
    expect(report).toContain(part);
});

test('the report gives a command only if that would find the line again', () => {
  const { alignment, setting } = deliverable;
  const commandOf = (made) => {
    const alternatives = [{ name: 'Own', alignment, inputs: inputsOf(setting.project), ...made }];
    const report = exportLine(
      { ...deliverable, setting: { ...setting, project: { ...setting.project, alternatives } } },
      'a.html',
    );
    return />Command<.*?>((?:zeroline|None)[^<]*)/s.exec(report)[1];
  };
  const settings = { method: 'corridor', effort: 'quick', seed: 4 };
  expect(commandOf({ settings })).toBe(
    'zeroline optimize PROJECT --out FOLDER --method corridor --effort quick --seed 4 --simplicity 1',
  );
  expect(commandOf({ settings: recordedSettings(settings, false) })).toMatch(/^None: .*did not finish/);
  expect(commandOf({ settings, inputs: inputsOf({ ...setting.project, zones: [] }) })).toMatch(
    /^None: .*changed/,
  );
});

test.each([
  ['partly off the terrain', () => deliverableOn(GridGround.from({ ...frame, columns: 100 }, () => 100))],
  ['wholly off the terrain', () => deliverableOn(GridGround.from({ ...frame, west: 1e5 }, () => 100))],
  ['three metres long', () => deliverableOn(hills, lineOf([straight(3)]))],
])('a line %s exports in every format', (_, make) => {
  const line = make();
  for (const { extensions } of EXPORT_FORMATS)
    expect(String(exportLine(line, `a.${extensions[0]}`))).not.toMatch(/NaN|undefined|Infinity/);
});

test('without terrain or system, the formats that need them say so', () => {
  const bare = { name: 'Line', alignment: deliverable.alignment, date: '2026-01-01' };
  expect(() => exportLine(bare, 'a.html')).toThrow(/needs the terrain/);
  expect(() => exportLine(bare, 'a.kml')).toThrow(/needs a coordinate system/);
});

test('no level is made up where a profile stops short of its plan', () => {
  const line = {
    name: 'Line',
    alignment: lineOf(
      [straight(1000)],
      [
        [0, 10],
        [400, 14],
      ],
    ),
    date: '2026-01-01',
  };
  const rows = exportLine(line, 'a.csv', { step: 400 }).trim().split('\r\n').slice(1);
  expect(rows.map((row) => row.split(',')[4])).toEqual(['10', '14', '', '']);
  const spatial = drawLine(line, DEFAULT_EXPORT_OPTIONS).polylines.find(
    ({ layer }) => layer === 'ALIGNMENT-3D',
  );
  expect(spatial.vertices.map(({ x, z }) => [x, z])).toEqual([
    [0, 10],
    [400, 14],
  ]);
});
