import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readFeatures } from '../../../../electron/backend/gis/read-features';
import { groundOf, mapSamplerOf } from '../../../../electron/backend/terrain/ground';
import { openTerrain } from '../../../../electron/backend/terrain/open-terrain';
import { decodeLzw } from '../../../../electron/backend/terrain/tiff/lzw';
import { Random } from '../../../../shared/base/random';
import { scratchFolder } from '../../../support/command';
import { esriAscii, expectClearEnd, frameOf, geoTiff, mangled, resampled, rowsOf, UTM } from './fixtures';

const scratch = scratchFolder();
const COPIES = Number(process.env.MANGLED_COPIES ?? 48);
const frame = frameOf(6, 5, 10);
const ascii = Buffer.from(esriAscii(frame));
const bytesOf = (...parts) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part.buffer))),
  );
const heights = Float32Array.from(rowsOf(frame).flat());
const dtedRecord = `\xaa${'\0'.repeat(7)}${'\0\x64'.repeat(3)}\0\0\0\0`;
const wkt =
  'PROJCS["x",GEOGCS["g",DATUM["D_Pulkovo_1942",SPHEROID["k",6378245,298.3],TOWGS84[24,-123,-94]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",9],PARAMETER["false_easting",500000],UNIT["Meter",1]]';

/** The file to mangle, and the sound file beside it that is opened, if that is another. */
const terrainSamples = [
  ['a.tif', geoTiff(frame)],
  ['a.asc', ascii],
  ['a.asc.gz', gzipSync(ascii)],
  ['a.zip', zipSync({ 'a.asc': ascii }, { mtime: '2020-01-01' })],
  ['b.prj', wkt, ['b.asc', ascii]],
  [
    'c.hdr',
    'NROWS 5\nNCOLS 6\nNBITS 32\nPIXELTYPE FLOAT\nBYTEORDER I\nULXMAP 500000\nULYMAP 5500040\nXDIM 10\nYDIM 10',
    ['c.bil', heights],
  ],
  [
    'd.hdr',
    'ENVI\nsamples = 6\nlines = 5\nbands = 1\ndata type = 4\nmap info = {UTM, 1, 1, 500000, 5500040, 10, 10, 32, North, WGS-84}',
    ['d.img', heights],
  ],
  [
    'a.dt0',
    bytesOf(`UHL10080000E0460000N03000300${' '.repeat(19)}00030003`.padEnd(3428), dtedRecord.repeat(3)),
  ],
  ['text.grd', 'DSAA\n3 2\n0 20\n0 10\n1 6\n1 2 3\n4 5 6\n'],
  ['six.grd', bytesOf('DSBB', Int16Array.of(6, 5), Float64Array.of(0, 50, 0, 40, 0, 400), heights)],
  [
    'seven.grd',
    bytesOf(
      'DSRB',
      Int32Array.of(4, 1),
      'GRID',
      Int32Array.of(72, 5, 6),
      Float64Array.of(0, 0, 10, 10, 0, 400, 0, 1e38),
      'DATA',
      Int32Array.of(240),
      Float64Array.from(heights),
    ),
  ],
  [
    'a.xyz',
    rowsOf(frame, (x, y) => `${x} ${y} 300`)
      .flat()
      .join('\n'),
  ],
  ['a.csv', 'P,N,E,Z,D\n1,10.5,20.25,5.5,a\n2,90.5,25.5,6.5,b\n3,50.25,80.75,7.5,c\n4,45.5,45.5,9.5,d\n'],
  [
    'a.xml',
    '<LandXML><CoordinateSystem epsgCode="32632"/><Surface><P id="1">5500000 500000 1</P><P id="2">5500090 500000 2</P><P id="3">5500000 500090 3</P><F>1 2 3</F></Surface></LandXML>',
  ],
];

async function useTerrain(file) {
  const terrain = await openTerrain([file]);
  const ground = await groundOf(terrain, terrain.crs);
  const { west, south, east } = ground.bounds;
  (await mapSamplerOf(terrain, terrain.crs))({ west: -2e7, south: -2e7, cellSize: 5e6, columns: 8, rows: 8 });
  return resampled(ground, { west, south, cellSize: (east - west) / 8, columns: 8, rows: 8 });
}

it.each(terrainSamples)(
  'mangled copies of %s are read, or refused clearly',
  async (name, original, beside) => {
    const file = beside ? scratch(...beside) : scratch(name);
    scratch(name, original);
    expect((await useTerrain(file)).some(Number.isFinite)).toBe(true);
    for (const bytes of mangled(Buffer.from(original), COPIES)) {
      scratch(name, bytes);
      await expectClearEnd(() => useTerrain(file));
    }
  },
);

const ring = [
  [9, 49],
  [9.1, 49],
  [9.1, 49.1],
  [9, 49],
];
const dxf =
  '0 SECTION 2 BLOCKS 0 BLOCK 2 B 0 CIRCLE 10 0 20 0 40 5 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES 0 INSERT 2 B 10 9 20 9 0 LWPOLYLINE 70 1 10 0 20 0 42 0.5 10 9 20 0 10 9 20 9 0 SPLINE 71 1 40 0 40 0 40 1 40 1 10 0 20 0 10 5 20 5 0 ENDSEC 0 EOF';

it.each([
  [
    'a.geojson',
    JSON.stringify({
      type: 'Feature',
      properties: { name: 'a' },
      geometry: { type: 'Polygon', coordinates: [ring] },
    }),
  ],
  [
    'a.kml',
    `<kml><Folder><Placemark><name>a</name><LineString><coordinates>${ring.join(' ')}</coordinates></LineString></Placemark></Folder></kml>`,
  ],
  ['a.dxf', dxf.replaceAll(' ', '\n')],
])('mangled copies of %s are read, or refused clearly', async (name, original) => {
  expect((await readFeatures({ path: scratch(name, original), crs: UTM })).features).not.toEqual([]);
  for (const bytes of mangled(Buffer.from(original), COPIES)) {
    await expectClearEnd(() => readFeatures({ path: scratch(name, bytes), crs: UTM }));
  }
});

it('LZW ends on any bytes, within the size of its block', () => {
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const noise = Uint8Array.from({ length: 500 }, () => random.below(trial % 2 ? 256 : 16));
    expect(decodeLzw(noise, 300).length).toBeLessThanOrEqual(300);
  }
});
