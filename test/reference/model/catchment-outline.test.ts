import { expect, test } from 'vitest';
import { groundOf } from '../../../electron/backend/terrain/ground';
import { openTerrain } from '../../../electron/backend/terrain/open-terrain';
import { Random } from '../../../shared/base/random';
import { catchmentOutline } from '../../../shared/land/rivers/catchment-outline';
import { networkOf } from '../../../shared/land/rivers/derive-network';
import { sharedFile } from '../../support/referee';

const SAMPLES = 25;

/** In km², by the shoelace formula. */
function areaOf(rings) {
  const twice = (ring) =>
    ring.slice(1).reduce((sum, { x, y }, index) => sum + (ring[index].x - x) * (ring[index].y + y), 0);
  return rings.reduce((sum, ring) => sum + Math.abs(twice(ring)) / 2e6, 0);
}

test.each([
  ['brooks', 1, 5],
  ['streams', 5, 100],
  ['rivers', 100, Infinity],
])('the outlines of %s enclose the areas that the flow has gathered', async (_, least, most) => {
  const crs = 'EPSG:32632';
  const terrain = await openTerrain([{ path: sharedFile('data/dem/N47E009.SRTMGL3.hgt.zip') }], { crs });
  const ground = await groundOf(terrain, crs);
  const network = networkOf(ground);
  const nodes = [...network.catchment.keys()].filter(
    (node) => network.catchment[node] >= least && network.catchment[node] < most && !network.flags[node],
  );
  const random = new Random(1);
  const misses = Array.from({ length: SAMPLES }, () => {
    const node = nodes[random.below(nodes.length)];
    return Math.abs(areaOf(catchmentOutline(network, node, ground)) / network.catchment[node] - 1);
  });
  expect(Math.max(...misses)).toBeLessThan(0.02);
});
