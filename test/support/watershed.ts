import { execFileSync } from 'node:child_process';
import { groundOf } from '../../electron/backend/terrain/ground';
import { openTerrain } from '../../electron/backend/terrain/open-terrain';
import { deriveNetwork } from '../../shared/land/rivers/derive-network';
import { cellAt } from '../../shared/land/rivers/flow-surface';
import { nodesAround } from '../../shared/land/rivers/network';

export const HILLY_TERRAINS = [
  ['N47E009.SRTMGL3.hgt.zip', 'EPSG:32632'],
  ['N49E011.hgt.zip', 'EPSG:32632'],
  ['N46E009.hgt', 'EPSG:32632'],
  ['N42E001.hgt.zip', 'EPSG:32631'],
  ['S29W072.hgt.zip', 'EPSG:32719'],
  ['bigtujunga_utm11n_30m.tif', 'EPSG:32611'],
];

/** What `watershed.py`, at the path `script`, prints. It leaves the raster that GRASS was given in `grid`. */
export function watershedOf(script, dem, crs, grid, runs = 1) {
  return JSON.parse(
    execFileSync('/usr/bin/python3', ['-B', script, dem, crs, grid, `${runs}`], { encoding: 'utf8' }),
  );
}

/** The seconds that a file's network takes, and the share of GRASS's points at which it agrees within 5 %. */
export async function againstWatershed(dem, crs, { reach, points }) {
  const ground = await groundOf(await openTerrain([dem]), crs);
  const started = performance.now();
  const network = deriveNetwork(ground);
  const seconds = (performance.now() - started) / 1000;
  const agreeing = points.filter(([x, y, area]) => {
    const areas = nodesAround(network, cellAt(network.squares, x, y))
      .filter((node) => Math.hypot(network.x[node] - x, network.y[node] - y) <= reach)
      .map((node) => network.catchment[node]);
    return Math.abs(Math.max(...areas) / area - 1) <= 0.05;
  });
  return { seconds, share: agreeing.length / points.length };
}
