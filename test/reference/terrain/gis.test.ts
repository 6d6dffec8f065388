import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { backdropSamplerOf, openBackdrop } from '../../../electron/backend/gis/backdrop';
import { fileKindOf } from '../../../electron/backend/gis/file-kind';
import { readFeatures } from '../../../electron/backend/gis/read-features';
import { scratchFolder } from '../../support/command';
import { areaOf, expectClearEnd, lengthOf, mangled } from '../../electron/backend/terrain/fixtures';
import { askGdal } from './gdal';

const scratch = scratchFolder();
const crs = 'EPSG:32632';
const square = (x, y, side) =>
  [
    [0, 0],
    [side, 0],
    [side, side],
    [0, side],
    [0, 0],
  ].map(([dx, dy]) => [650_000 + x + dx, 5_500_000 + y + dy]);
const collection = (name, geometry) => ({
  type: 'FeatureCollection',
  crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32632' } },
  features: [{ type: 'Feature', properties: { name, price: 12.5 }, geometry }],
});

describe('vector files as ogr2ogr writes them', () => {
  const zones = {
    type: 'MultiPolygon',
    coordinates: [[square(0, 0, 1000), square(200, 200, 100)], [square(3000, 0, 500)]],
  };
  const forms = {
    'lon-lat.geojson': '-t_srs EPSG:4326',
    'projected.geojson': '',
    'utf8.shp': '-lco ENCODING=UTF-8',
    'cp1251.shp': '-lco ENCODING=CP1251 -t_srs EPSG:3035 -dim XYZ',
    'zones.gpkg': '-t_srs EPSG:3857 -dim XYZM',
    'zones.kml': '-f KML',
    'libkml.kmz': '-f LIBKML',
  };
  askGdal('vectors', {
    source: scratch('zones.json', collection('Заказник «Бор»', zones)),
    forms: Object.fromEntries(Object.entries(forms).map(([name, options]) => [scratch(name), options])),
  });
  const parts = ['shp', 'dbf', 'prj', 'cpg'].map((extension) => [
    `слои/Зоны.${extension}`,
    readFileSync(scratch(`cp1251.${extension}`)),
  ]);
  scratch('shapes.zip', zipSync(Object.fromEntries(parts)));

  it.each([...Object.keys(forms), 'shapes.zip'])(
    '%s gives the zones, their holes and their attributes',
    async (name) => {
      const { features, warnings } = await readFeatures({ path: scratch(name), crs });
      expect(features.map(({ rings }) => rings.map((ring) => Math.round(areaOf(ring) / 100)))).toEqual([
        [10_000, 100],
        [2500],
      ]);
      expect(Math.min(...features[0].rings[0].map(([x]) => x))).toBeCloseTo(650_000, 1);
      expect(features[1]).toMatchObject({ name: 'Заказник «Бор»', attributes: { price: '12.5' } });
      expect(warnings).toEqual([]);
      expect(await fileKindOf({ path: scratch(name) })).toBe('features');
    },
  );

  it.each(['utf8.shp', 'zones.gpkg', 'libkml.kmz'])(
    '%s, mangled, is read or refused clearly',
    async (name) => {
      for (const bytes of mangled(readFileSync(scratch(name)), 60)) {
        await expectClearEnd(() => readFeatures({ path: scratch(name, bytes), crs }));
      }
    },
  );

  it('follows the arcs of a GeoPackage', async () => {
    const wkt = 'COMPOUNDCURVE((0 0,100 0),CIRCULARSTRING(100 0,400 300,100 600))';
    const circle = 'CURVEPOLYGON(CIRCULARSTRING(0 0,200 0,0 0))';
    const source = scratch('arcs.csv', `id,WKT\n1,"${wkt}"\n2,"${circle}"\n`);
    askGdal('vectors', { source, forms: { [scratch('arcs.gpkg')]: '' } });
    const [line, polygon] = (await readFeatures({ path: scratch('arcs.gpkg'), crs })).features;
    expect(lengthOf(line.points)).toBeCloseTo(100 + 300 * Math.PI, 1);
    expect(areaOf(polygon.rings[0]) / (Math.PI * 100 ** 2)).toBeCloseTo(1, 3);
  });
});

it('reads the entities that ezdxf draws where ezdxf has them', async () => {
  const script = `
import ezdxf, json, sys
from ezdxf import path
drawing = ezdxf.new('R2000', units=6)
space = drawing.modelspace()
space.add_lwpolyline([(0, 0, 0.5), (100, 0, 0), (100, 80, -1), (20, 90, 0)], format='xyb', dxfattribs={'layer': 'Ось'})
space.add_lwpolyline([(0, 0, 0.3), (50, 10, 0), (40, 60, 0)], format='xyb', close=True, dxfattribs={'extrusion': (0, 0, -1)})
space.add_polyline3d([(0, 0, 5), (10, 20, 6), (30, 20, 7)])
space.add_arc((200, 100), 50, 300, 45)
space.add_circle((-50, 20), 30)
space.add_ellipse((10, 10), (40, 30), 0.5, 0.5, 4)
space.add_rational_spline([(0, 0), (50, 90), (120, -30), (200, 40), (260, 0)], [1, 3, 1, 0.5, 1])
edges = space.add_hatch().paths.add_edge_path()
edges.add_line((0, 0), (100, 0))
edges.add_arc((100, 50), 50, -90, 90)
edges.add_line((100, 100), (0, 100))
edges.add_arc((0, 50), 50, 270, 450, ccw=False)
drawing.blocks.new('B', base_point=(5, 5)).add_line((5, 5), (25, 15))
space.add_blockref('B', (300, 400), dxfattribs={'rotation': 30, 'xscale': 2, 'yscale': 3})
drawing.saveas(sys.argv[1])
def outline(entity):
    if entity.dxftype() == 'INSERT': entity = next(iter(entity.virtual_entities()))
    if entity.dxftype() == 'SPLINE': return entity.flattening(0.001)
    return (next(path.from_hatch(entity)) if entity.dxftype() == 'HATCH' else path.make_path(entity)).flattening(0.001)
print(json.dumps([[point.xyz for point in outline(entity)] for entity in space]))`;
  const outlines = JSON.parse(
    execFileSync('/usr/bin/python3', ['-c', script, scratch('drawing.dxf')], { encoding: 'utf8' }),
  );
  const { features } = await readFeatures({ path: scratch('drawing.dxf'), crs });
  expect(features.map(({ kind }) => kind[0]).join('')).toBe('lpllpllpl');
  expect(features[0].name).toBe('Ось');
  expect(features[2].points).toEqual(outlines[2]);
  features.forEach((feature, index) => {
    const [ours, theirs] = [feature.points ?? feature.rings[0], outlines[index]];
    expect(lengthOf(ours) / lengthOf(theirs), feature.attributes.entity).toBeCloseTo(1, 2);
    for (const extreme of [Math.min, Math.max]) {
      for (const axis of [0, 1]) {
        const of = (points) => extreme(...points.map((point) => point[axis]));
        expect(Math.abs(of(ours) - of(theirs)), feature.attributes.entity).toBeLessThan(0.2);
      }
    }
  });
});

describe('backdrops', () => {
  const forms = {
    'rgb.tif': ['rgb', '-co COMPRESS=LZW -co PREDICTOR=2'],
    'planes.tif': ['rgb', '-co INTERLEAVE=BAND -co TILED=YES -co COMPRESS=LZW'],
    'ycbcr.tif': ['rgb', '-co COMPRESS=JPEG -co PHOTOMETRIC=YCBCR -co TILED=YES'],
    'jpeg-strips.tif': ['rgb', '-co COMPRESS=JPEG'],
    'sixteen-bits.tif': ['rgb', '-ot UInt16 -scale 0 255 0 65535'],
    'grey.tif': ['grey', '-co COMPRESS=PACKBITS'],
    'palette.tif': ['palette', '-co COMPRESS=DEFLATE'],
  };
  // The whole picture with a margin, and a detail.
  const views = [
    [1_001_000, 6_382_000, 1_007_400, 6_388_400],
    [1_003_000, 6_385_000, 1_003_064, 6_385_064],
  ];
  const answers = askGdal('pictures', {
    views,
    forms: Object.fromEntries(Object.entries(forms).map(([name, form]) => [scratch(name), form])),
  });

  it.each(Object.keys(forms))('%s is drawn as gdalwarp draws it', async (name) => {
    const draw = await backdropSamplerOf(await openBackdrop({ path: scratch(name) }), crs);
    views.forEach(([west, south, east], view) => {
      const cellSize = (east - west) / 32;
      const ours = draw({
        west: west + cellSize / 2,
        south: south + cellSize / 2,
        cellSize,
        columns: 32,
        rows: 32,
      });
      const theirs = answers[scratch(name)][view];
      expect(theirs.filter((value, at) => at % 4 === 3 && value).length).toBeGreaterThan(300);
      // At the picture's edge, a cell of an overview covers a little more than its centre.
      const differing = theirs.filter((value, at) => Math.abs(value - ours[at]) > 8);
      expect(differing.length / theirs.length).toBeLessThan(view ? 1e-9 : 0.04);
    });
  });

  it('tells a picture from terrain', async () => {
    expect(await fileKindOf({ path: scratch('ycbcr.tif') })).toBe('backdrop');
    expect(await fileKindOf({ path: scratch('palette.tif') })).toBe('backdrop');
    expect(await fileKindOf({ path: path.dirname(scratch('rgb.tif')) })).toBe('terrain');
  });
});
