import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';

/** By GDAL alone: the buildings of an extract within so many metres of a drawing's centre line. `work` is overwritten. */
export function buildingsNear(extract, drawing, crs, metres, work) {
  const gdal = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
  rmSync(work, { force: true });
  gdal(
    'ogr2ogr',
    work,
    extract,
    'multipolygons',
    '-where',
    'building IS NOT NULL',
    '-t_srs',
    crs,
    '-nln',
    'houses',
  );
  gdal(
    'ogr2ogr',
    '-update',
    work,
    drawing,
    '-where',
    "Layer = 'ALIGNMENT-3D'",
    '-a_srs',
    crs,
    '-nln',
    'line',
  );
  const near = `SELECT count(DISTINCT houses.fid) AS near FROM houses, line WHERE ST_Distance(houses.geom, line.geom) <= ${metres}`;
  return Number(/near \(Integer\) = (\d+)/.exec(gdal('ogrinfo', '-q', work, '-sql', near))[1]);
}
