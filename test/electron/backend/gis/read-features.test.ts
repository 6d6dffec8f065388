import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readFeatures } from '../../../../electron/backend/gis/read-features';
import { nestRings } from '../../../../shared/gis/feature';
import { scratchFolder } from '../../../support/command';
import { areaOf, lengthOf, UTM } from '../terrain/fixtures';

const scratch = scratchFolder();
const read = (name, content, request) => readFeatures({ path: scratch(name, content), crs: UTM, ...request });
const dxf = (entities, units = 0) =>
  `0 SECTION 2 HEADER 9 $INSUNITS 70 ${units} 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`.replaceAll(
    ' ',
    '\r\n',
  );
const meridian = {
  type: 'LineString',
  coordinates: [
    [9, 0],
    [9, 0.01, 35],
  ],
};

it('projects GeoJSON, keeps heights and attributes, and passes over features without geometry', async () => {
  const features = [
    { type: 'Feature', properties: { NAME: '<b>Road</b>', lanes: 2, note: null }, geometry: meridian },
    { type: 'Feature', properties: null, geometry: null },
  ];
  const file = await read(
    'roads.geojson',
    Buffer.from(`\ufeff${JSON.stringify({ type: 'FeatureCollection', features })}`, 'utf16le'),
  );
  expect(file).toEqual({
    sourceCrs: 'EPSG:4326',
    warnings: [],
    features: [
      {
        kind: 'line',
        name: '<b>Road</b>',
        layer: 'roads',
        attributes: { NAME: '<b>Road</b>', lanes: '2' },
        points: [
          [expect.closeTo(500_000), expect.closeTo(0)],
          [expect.closeTo(500_000), expect.closeTo(1105.3, 1), 35],
        ],
      },
    ],
  });
});

it('refuses GeoJSON in metres unless its system is given', async () => {
  const metric = { type: 'Point', coordinates: [500_000, 5_500_000] };
  await expect(read('metric.json', metric)).rejects.toThrow(
    /impossible in WGS 84; assign its true coordinate system/,
  );
  expect((await read('metric.json', metric, { sourceCrs: UTM })).features[0].point).toEqual(
    metric.coordinates,
  );
});

it('reads the folders of a KMZ as layers', async () => {
  const kml = `<kml><Document><Folder><name>Заповедники</name><Placemark><name>A &amp; B</name>
    <ExtendedData><Data name="kind"><value>bog</value></Data></ExtendedData><MultiGeometry><Polygon><outerBoundaryIs><LinearRing>
    <coordinates>9, 0 9.01,0 9.01,0.01</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark></Folder></Document></kml>`;
  const { features } = await read(
    'zones.kmz',
    zipSync({ 'doc.kml': Buffer.from(kml), 'files/icon.png': Buffer.from('x') }),
  );
  expect(features).toMatchObject([
    { kind: 'polygon', name: 'A & B', layer: 'Заповедники', attributes: { kind: 'bog' } },
  ]);
  expect(features[0].rings[0]).toHaveLength(4);
});

it('reads a GPX track as one line across a lost fix, with its routes and waypoints', async () => {
  const gpx = (body) => `<?xml version="1.0"?><gpx xmlns="http://www.topografix.com/GPX/1/1">${body}</gpx>`;
  const { features } = await read(
    'walk.gpx',
    gpx(`<wpt lat="0" lon="9"><name>Halt</name></wpt>
    <rte><rtept lat="0" lon="9"/><rtept lat="0.02" lon="9"/></rte>
    <trk><name>Old line</name><trkseg><trkpt lat="0" lon="9"><ele>35.5</ele></trkpt></trkseg>
    <trkseg><trkpt lat="0.01" lon="9"/></trkseg></trk>`),
  );
  expect(features).toMatchObject([
    {
      kind: 'line',
      name: 'Old line',
      points: [
        [expect.closeTo(500_000), expect.closeTo(0), 35.5],
        [expect.closeTo(500_000), expect.closeTo(1105.3, 1)],
      ],
    },
    { kind: 'line', name: '' },
    { kind: 'point', name: 'Halt' },
  ]);
  await expect(read('bad.gpx', gpx('<wpt lat="north" lon="9"/>'))).rejects.toThrow(/bad.gpx is damaged/);
});

it("takes a DXF in the project's coordinates and says so, with bulges as arcs and feet as metres", async () => {
  const halfCircle = '0 LWPOLYLINE 8 Zone 70 1 10 0 20 0 42 1 10 200 20 0 0 3DFACE 0 TEXT 0 LINE 67 1 11 5';
  const { features, warnings } = await read('zone.dxf', dxf(halfCircle));
  expect(features).toMatchObject([{ kind: 'polygon', name: 'Zone' }]);
  expect(areaOf(features[0].rings[0]) / (Math.PI * 5000)).toBeCloseTo(1, 3);
  expect(Math.min(...features[0].rings[0].map(([, y]) => y))).toBeCloseTo(-100);
  expect(warnings).toEqual([
    expect.stringMatching(/no coordinate system/),
    expect.stringMatching(/passed over.*: 3DFACE\.$/),
  ]);
  expect(lengthOf((await read('feet.dxf', dxf('0 LINE 11 1000', 2))).features[0].points)).toBeCloseTo(304.8);
});

it.each([
  ['cut.dxf', dxf('0 LINE 11 5').slice(0, -20), /cut off/],
  [
    'loop.dxf',
    dxf('0 INSERT 2 B 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 B 0 INSERT 2 B'),
    /blocks that contain themselves/,
  ],
  ['plan.dwg', 'AC1032', /save it as DXF/],
  ['none.geojson', { type: 'FeatureCollection', features: [] }, /holds no points, lines or areas/],
])('refuses %s', (name, content, message) => expect(read(name, content)).rejects.toThrow(message));

it('sorts rings into outlines and holes by nesting, however they wind', () => {
  const square = (from, to) => [
    [from, from],
    [to, from],
    [to, to],
    [from, to],
    [from, from],
  ];
  const polygons = nestRings([square(4, 6), square(0, 10), square(20, 21).reverse(), square(2, 8)]);
  expect(polygons.map(({ rings }) => rings.map(areaOf))).toEqual([[4], [100, 36], [1]]);
});
