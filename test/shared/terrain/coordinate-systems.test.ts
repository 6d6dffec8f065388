import { describe, expect, it } from 'vitest';
import { describeSystem, LON_LAT } from '../../../shared/terrain/crs/coordinate-system';
import { searchSystems } from '../../../shared/terrain/crs/system-search';
import { createTransform, datumUncertainty, isSameSystem } from '../../../shared/terrain/crs/transform';
import { workingSystemFor } from '../../../shared/terrain/crs/working-system';

const esriWkt = (meridian) =>
  `PROJCS["Pulkovo_1942_GK_Zone_7",GEOGCS["GCS_Pulkovo_1942",DATUM["D_Pulkovo_1942",SPHEROID["Krasovsky_1940",6378245.0,298.3]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Gauss_Kruger"],PARAMETER["False_Easting",7500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",${meridian}],PARAMETER["Scale_Factor",1.0],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0],AUTHORITY["EPSG",28407]]`;

// PROJ 9.1's answers.
it.each([
  [28411, [60.6, 56.84], [11353618.68, 6304725.87]],
  [27700, [-1.5, 53.8], [433030.08, 433859.95]],
  [2056, [8.6, 46.7], [2688820.11, 1172744.24]],
  [28992, [5.1, 52.1], [135321.22, 456900.43]],
  [2263, [-73.9, 40.7], [1011978.08, 194321.17]],
])('EPSG:%i is within a metre of PROJ', (code, lonLat, [x, y]) => {
  const point = createTransform(LON_LAT, `EPSG:${code}`)(...lonLat);
  expect(Math.hypot(point.x - x, point.y - y) * describeSystem(`EPSG:${code}`).metresPerUnit).toBeLessThan(1);
});

describe('a system', () => {
  it.each([
    '32632',
    ' epsg:32632 ',
    'EPSG 32632',
    'urn:ogc:def:crs:EPSG::32632',
    'EPSG:32632+5773',
    '+proj=utm +zone=32 +datum=WGS84 +units=m +no_defs',
    '+proj=tmerc +lon_0=9 +k=0.9996 +x_0=500000 +datum=WGS84',
  ])('is known as %s', (crs) => expect(describeSystem(crs).epsg).toBe(32632));

  it("is known by Esri's names, with the datum shift that they lack", () => {
    expect(isSameSystem(esriWkt(39), 'EPSG:28407')).toBe(true);
    expect(datumUncertainty(esriWkt(39), LON_LAT)).toBeLessThan(5);
  });

  it('follows edited parameters, not the code left beside them', () => {
    expect(describeSystem(esriWkt(38.5)).epsg).toBeUndefined();
    expect(createTransform(esriWkt(38.5), 'EPSG:4284')(7_500_000, 6_000_000).x).toBeCloseTo(38.5, 9);
  });

  it('owns up to an unknown datum, unless the shift is given', () => {
    const bare = '+proj=tmerc +lon_0=39 +ellps=krass';
    expect(datumUncertainty(bare, LON_LAT)).toBe(Infinity);
    expect(datumUncertainty(`${bare} +towgs84=23.57,-140.95,-79.8`, LON_LAT)).toBe(0);
  });

  it.each([
    ['EPSG:99999', /no horizontal system has that EPSG code/],
    ['UTM please', /no known notation/],
    ['+proj=nonsense', /projection nonsense is not supported/],
    ['+proj=tmerc +ellps=krasovsky', /ellipsoid krasovsky is not known/],
    ['+proj=tmerc +lon_0=39,5', /not a plain number/],
    [esriWkt(39).slice(0, 200), /unmatched brackets/],
  ])('is refused with the cause: %#', (crs, message) => expect(() => describeSystem(crs)).toThrow(message));
});

it.each([
  ['its own grid, where that is true to scale', 'EPSG:27700', [400_000, 300_000], 'EPSG:27700'],
  ['the UTM zone for degrees', LON_LAT, [-71.5, -28.5], 'EPSG:32719'],
  ['the UTM zone for Web Mercator, even on the equator', 'EPSG:3857', [1_000_000, 1000], 'EPSG:32632'],
  [
    'the UTM zone far from the middle of a continental grid',
    'EPSG:3035',
    [2_700_000, 1_950_000],
    'EPSG:32629',
  ],
  ['the metric twin of a grid in feet', 'EPSG:2263', [1_000_000, 200_000], 'EPSG:32118'],
])('terrain is worked in %s', (_, crs, [x, y], expected) => {
  expect(workingSystemFor(crs, { west: x, east: x, south: y, north: y })).toBe(expected);
});

it.each([
  ['2056', undefined, 'EPSG:2056'],
  ['british national', undefined, 'EPSG:27700'],
  ['pulkovo 42 gauss-krüger zone 7', undefined, 'EPSG:28407'],
  ['wgs 84 utm', { x: 8.5, y: 47 }, 'EPSG:32632'],
  ['+proj=utm +zone=5 +ellps=GRS80', undefined, '+proj=utm +zone=5 +ellps=GRS80'],
])('a search for "%s" finds the system first', (query, near, crs) =>
  expect(searchSystems(query, { near })[0].crs).toBe(crs),
);
