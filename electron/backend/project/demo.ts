import path from 'node:path';
import { lerp } from '../../../shared/base/geometry';
import { emptyProject, type Project } from '../../../shared/document/project';
import type { Ground } from '../../../shared/terrain/ground';
import { generateTerrainFile } from '../terrain/generate';
import { groundOf } from '../terrain/ground';
import { openTerrain } from '../terrain/open-terrain';
import { refreshFingerprints } from './fingerprint';

const TERRAIN = { size: 769, relief: 1200, seed: 1, cellSize: 30 };
const TOWN_REACH = 1500;
const TOWN_STEP = 100;

/** The lowest ground near a place, which is given as shares of the terrain's width and height. */
function valleyNear(ground: Ground, eastShare: number, northShare: number): [number, number] {
  const { west, south, east, north } = ground.bounds;
  const [centreX, centreY] = [
    Math.round(lerp(west, east, eastShare)),
    Math.round(lerp(south, north, northShare)),
  ];
  let lowest: [number, number] = [centreX, centreY];
  for (let x = centreX - TOWN_REACH; x <= centreX + TOWN_REACH; x += TOWN_STEP) {
    for (let y = centreY - TOWN_REACH; y <= centreY + TOWN_REACH; y += TOWN_STEP) {
      if (ground.heightAt(x, y) < ground.heightAt(...lowest)) lowest = [x, y];
    }
  }
  return lowest;
}

/** Writes generated hill country into a folder, and returns a project on it that is ready to optimize. */
export async function createDemo(folder: string): Promise<Project> {
  const file = path.resolve(folder, 'demo-terrain.tif');
  const { crs } = await generateTerrainFile(file, TERRAIN);
  const ground = await groundOf(await openTerrain([file]), crs);
  const { project } = await refreshFingerprints({
    ...emptyProject(),
    name: 'Demo',
    dem: [{ path: file }],
    crs,
    from: valleyNear(ground, 0.12, 0.5),
    to: valleyNear(ground, 0.78, 0.47),
    rules: { preset: 'en13803-mixed-100' },
  });
  return project;
}
