import { expect, test } from 'vitest';
import { projectStemFor } from '../../../shared/wire/files';

test.each([
  ['/dem/N46E008.SRTMGL3.hgt.zip', '/dem/N46E008'],
  ['C:\\dem\\lidar.asc.gz', 'C:\\dem\\lidar'],
  ['/dem/St. Moritz 0.5m.tif', '/dem/St. Moritz 0.5m'],
  ['/dem/tiles.zip', '/dem/tiles'],
  ['/N46E008.old/tiles', '/N46E008.old/tiles'],
])('a project on %s is offered the name %s', (terrain, stem) => {
  expect(projectStemFor(terrain)).toBe(stem);
});
