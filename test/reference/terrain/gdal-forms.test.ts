import { copyFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { generateTerrainFile } from '../../../electron/backend/terrain/generate';
import { openTerrain } from '../../../electron/backend/terrain/open-terrain';
import { describeSystem, LON_LAT } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../../shared/terrain/crs/transform';
import { groundLength } from '../../../shared/terrain/crs/working-system';
import { generateTerrain } from '../../../shared/terrain/diamond-square';
import { expectClearEnd, mangled } from '../../electron/backend/terrain/fixtures';
import { scratchFolder } from '../../support/command';
import { askGdal, expectHeights, SHARED } from './gdal';

const scratch = scratchFolder();
const creation = (...options) => options.map((option) => `-co ${option}`).join(' ');

const forms = {};
for (const type of ['Int16', 'UInt16', 'Int32', 'Float32', 'Float64']) {
  for (const compression of ['NONE', 'LZW', 'DEFLATE', 'ZSTD', 'PACKBITS', 'LERC']) {
    const predictors = /LZW|DEFLATE|ZSTD/.test(compression)
      ? [1, 2, ...(type.startsWith('F') ? [3] : [])]
      : [1];
    for (const predictor of predictors) {
      for (const [order, tiled] of [
        ['LITTLE', 'YES'],
        ['BIG', 'NO'],
      ]) {
        // GDAL 3.6 does not read back what it writes in these.
        if (order === 'BIG' && (predictor === 3 || compression === 'LERC')) continue;
        forms[`${type}-${compression}-${predictor}-${order}.tif`] =
          `-ot ${type} ${creation(`COMPRESS=${compression}`, `PREDICTOR=${predictor}`, `ENDIANNESS=${order}`, `TILED=${tiled}`)}`;
      }
    }
  }
}
Object.assign(forms, {
  'byte.tif': '-ot Byte -scale 0 7000 1 255 -a_nodata 0',
  'uint32.tif': '-ot UInt32',
  'twelve-bits.tif': `-ot UInt16 -scale 0 7000 1 4000 -a_nodata 0 ${creation('NBITS=12')}`,
  'half-floats.tif': `-a_nodata -10000 ${creation('NBITS=16', 'COMPRESS=DEFLATE')}`,
  'bigtiff.tif': creation('BIGTIFF=YES', 'ENDIANNESS=BIG', 'TILED=YES', 'COMPRESS=LZW'),
  'one-strip.tif': creation('BLOCKYSIZE=1000'),
  'one-packed-strip.tif': creation('BLOCKYSIZE=1000', 'COMPRESS=LZW'),
  'odd-tiles.tif': creation('TILED=YES', 'BLOCKXSIZE=48', 'BLOCKYSIZE=336', 'COMPRESS=DEFLATE'),
  'sparse.tif': creation('SPARSE_OK=YES', 'TILED=YES', 'BLOCKXSIZE=16', 'BLOCKYSIZE=16'),
  'cog.tif': `-of COG ${creation('BLOCKSIZE=128', 'COMPRESS=DEFLATE', 'PREDICTOR=YES')}`,
  'lerc-deflate.tif': creation('COMPRESS=LERC_DEFLATE', 'MAX_Z_ERROR=0.1'),
  'lerc-zstd.tif': creation('COMPRESS=LERC_ZSTD', 'TILED=YES'),
  'two-bands.tif': `-b 1 -b mask ${creation('COMPRESS=DEFLATE', 'PREDICTOR=3')}`,
  'two-planes.tif': `-b 1 -b mask ${creation('INTERLEAVE=BAND', 'COMPRESS=LZW', 'PREDICTOR=2')}`,
  'two-bands-lerc.tif': `-b 1 -b mask ${creation('COMPRESS=LERC')}`,
  'scaled.tif': '-ot Int16 -scale 0 1 -15000 -14996 -a_scale 0.25 -a_offset 3750',
  'scaled-compound.tif': '-ot Int16 -a_scale 0.5 -a_offset 10 -a_srs EPSG:32644+5773',
  'point.tif': '-mo AREA_OR_POINT=Point',
  'south-up.tif': '-a_ullr 300000 3360000 330000 3390000',
  'south-up.img': '-of ENVI -a_ullr 300000 3360000 330000 3390000',
  'world-file.tif': creation('PROFILE=BASELINE', 'TFW=YES'),
  'custom-projection.tif':
    '-a_srs "+proj=tmerc +lon_0=44.55 +x_0=250000 +y_0=-1000000 +ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"',
  'custom-albers.tif': '-a_srs "+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +x_0=10 +datum=NAD83"',
  'custom-polar.tif': '-a_srs "+proj=stere +lat_0=90 +lat_ts=71 +lon_0=-39 +datum=WGS84"',
  'esri-keys.tif': `-a_srs ESRI:102003 ${creation('GEOTIFF_KEYS_FLAVOR=ESRI_PE')}`,
  'grid.asc': '-of AAIGrid',
  'oblong.asc': '-of AAIGrid -outsize 200 100',
  'esri.bil': '-of EHdr',
  'esri-integers.bil': '-of EHdr -ot Int16',
  'esri-float.flt': '-of EHdr',
  'envi-bsq.img': '-of ENVI -ot Float64 -b 1 -b mask',
  'envi-bil.dat': `-of ENVI -ot Int16 -b 1 -b mask ${creation('INTERLEAVE=BIL')}`,
  'envi-bip.bip': `-of ENVI -b 1 -b mask ${creation('INTERLEAVE=BIP')}`,
  'surfer-text.grd': '-of GSAG',
  'surfer-6.grd': '-of GSBG',
  'surfer-7.grd': '-of GS7BG',
});

describe('a raster with voids, as gdal_translate writes it', () => {
  const window = '-srcwin 100 200 300 290';
  const answers = askGdal('translations', {
    source: path.join(SHARED, 'data/dem/mandakini_utm44n.bil'),
    forms: Object.fromEntries(
      Object.entries(forms).map(([name, options]) => [scratch(name), `${window} ${options}`]),
    ),
  });

  it.each(Object.keys(forms))('reads as GDAL reads it: %s', async (name) => {
    const { cells, middle, lonLat } = answers[scratch(name)];
    const [{ crs }] = (await expectHeights(scratch(name), cells)).files;
    if (!lonLat) return;
    const place = createTransform(crs, LON_LAT)(...middle);
    expect(groundLength(LON_LAT, place, { x: lonLat[0], y: lonLat[1] })).toBeLessThan(0.05);
  });
});

describe('mangled copies of a packed GeoTIFF', () => {
  const codecs = ['LZW', 'ZSTD', 'PACKBITS', 'LERC', 'LERC_ZSTD'];
  askGdal('translations', {
    source: path.join(SHARED, 'data/dem/mandakini_utm44n.bil'),
    forms: Object.fromEntries(
      codecs.map((codec) => [
        scratch(`${codec}.tif`),
        `-srcwin 100 200 60 50 ${creation(`COMPRESS=${codec}`)}`,
      ]),
    ),
  });

  it.each(codecs)('in %s are read, or refused clearly', async (codec) => {
    for (const bytes of mangled(
      readFileSync(scratch(`${codec}.tif`)),
      Number(process.env.MANGLED_COPIES ?? 40),
    )) {
      await expectClearEnd(() => openTerrain([scratch('mangled.tif', bytes)]));
    }
  });
});

describe('voids that no value marks', () => {
  const source = path.join(SHARED, 'data/formats/copernicus_bigendian_2band.tiff');
  const small = '-b 1 -outsize 400 300';
  const answers = askGdal('translations', {
    source,
    forms: {
      [scratch('lerc-nan.tif')]:
        `${small} ${creation('COMPRESS=LERC', 'TILED=YES', 'BLOCKXSIZE=32', 'BLOCKYSIZE=32')}`,
      [scratch('sparse-nan.tif')]:
        `${small} -a_nodata nan ${creation('SPARSE_OK=YES', 'TILED=YES', 'BLOCKXSIZE=16', 'BLOCKYSIZE=16')}`,
      [scratch('nan.asc')]: `${small} -of AAIGrid -a_nodata nan`,
      [scratch('degrees.xyz')]: `-b 1 -srcwin 1000 400 60 50 -of XYZ ${creation('ADD_HEADER_LINE=YES')}`,
    },
  });
  Object.assign(
    answers,
    askGdal('translations', {
      source: path.join(SHARED, 'data/formats/esri_ascii_int_nodata.asc'),
      forms: {
        [scratch('masked.tif')]: '-ot UInt16 -mask mask -a_nodata none',
        [scratch('masked.bil')]: '-of EHdr -ot UInt16 -mask mask -a_nodata none',
        [scratch('alpha.tif')]: `-ot UInt16 -b 1 -b mask -a_nodata none ${creation('ALPHA=YES')}`,
      },
    }),
  );

  it.each(Object.keys(answers).map((file) => path.basename(file)))('stay voids in %s', (name) =>
    expectHeights(scratch(name), answers[scratch(name)].cells),
  );
});

describe('units and refusals', () => {
  const source = path.join(SHARED, 'data/formats/stateplane_usfeet_userdefined.tif');
  const answers = askGdal('translations', {
    source,
    forms: {
      [scratch('feet.tif')]: '-a_srs EPSG:3089+6360',
      [scratch('lzma.tif')]: creation('COMPRESS=LZMA'),
      [scratch('erdas.img')]: '-of HFA',
      [scratch('picture.tif')]: '-ot Byte -b 1 -b 1 -b 1',
    },
  });

  it('converts heights that are declared in feet, and works in the metric twin of the system', async () => {
    await expectHeights(scratch('feet.tif'), answers[scratch('feet.tif')].cells, 1200 / 3937);
    const terrain = await openTerrain([scratch('feet.tif')]);
    expect(describeSystem(terrain.crs).name).toBe('NAD83 / Kentucky Single Zone');
    expect(terrain.warnings).toEqual([]);
  });

  it('asks for the unit of heights on a grid in feet', async () => {
    expect((await openTerrain([source])).warnings.map(({ code }) => code)).toEqual(['heightUnitUnknown']);
    const answered = await openTerrain([{ path: source, heightUnit: 'us-ft' }]);
    expect(answered.warnings).toEqual([]);
    expect(answered.heightRange.max).toBeCloseTo(1264.9 * 0.3048, 1);
  });

  it.each([
    ['lzma.tif', /uses LZMA compression.*gdal_translate/],
    ['erdas.img', /is an Erdas Imagine raster.*gdal_translate/],
    ['picture.tif', /is a picture, not an elevation model/],
  ])('refuses %s and says why', (name, message) =>
    expect(openTerrain([scratch(name)])).rejects.toThrow(message),
  );

  it('refuses a .bil file without its header', async () => {
    copyFileSync(path.join(SHARED, 'data/dem/mandakini_utm44n.bil'), scratch('alone.bil'));
    await expect(openTerrain([scratch('alone.bil')])).rejects.toThrow(/without its \.hdr file/);
  });
});

it('GDAL reads generated terrain with its heights, place and system', async () => {
  const settings = { size: 300, seed: 5 };
  await generateTerrainFile(scratch('generated.tif'), settings);
  const [{ cells, lonLat }] = askGdal('rasters', [scratch('generated.tif')]);
  const ground = generateTerrain(settings);
  for (const [x, y, height] of cells) expect(ground.heightAt(x, y)).toBeCloseTo(height, 4);
  expect(lonLat[0]).toBeCloseTo(9.06, 2);
});
