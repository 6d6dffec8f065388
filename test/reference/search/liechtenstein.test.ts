import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { buildingsNear } from '../../support/buildings-near';
import { ROOT, scratchFolder, zeroline } from '../../support/command';

const inScratch = scratchFolder();
const shared = (name) => path.join(ROOT, '../shared', name);

test('with its map, the Liechtenstein line spares the houses, lists its crossings, and stays on the map', async () => {
  const written = JSON.parse(readFileSync(shared('studies/liechtenstein.json'), 'utf8'));
  const extract = shared('data/context/liechtenstein-2013.osm.pbf');
  const dem = written.dem.map((name) => shared(`studies/${name}`));
  const file = inScratch('case.json', { ...written, dem, imports: [{ path: extract }] });
  const result = await zeroline(['optimize', file, '--out', inScratch('out'), '--effort', 'quick', '--json']);
  const { violations, warnings, crossings, landTake } = result.json();
  expect([result.status, violations, warnings.filter(({ rule }) => rule === 'offMap')]).toEqual([0, [], []]);
  const within = (metres) =>
    buildingsNear(extract, inScratch('out/alignment.dxf'), written.crs, metres, inScratch('near.gpkg'));
  expect(within(8)).toBeLessThanOrEqual(Math.min(2, landTake.buildings.length));
  expect(within(150)).toBeGreaterThan(10);
  // The line from Feldkirch to Buchs lies between the two ends.
  expect(crossings.find(({ way }) => way === 'railway').clearance).toBeGreaterThanOrEqual(8.5);
});
