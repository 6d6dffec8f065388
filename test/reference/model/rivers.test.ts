import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, run, scratchFolder, zeroline } from '../../support/command';
import { PYTHON, sharedFile } from '../../support/referee';
import { againstWatershed, HILLY_TERRAINS, watershedOf } from '../../support/watershed';

const file = scratchFolder();

test.each(HILLY_TERRAINS)(
  'on the same cells of %s, catchments are those of r.watershed at nine points in ten',
  async (name, crs) => {
    const grid = file(`${name}.tif`);
    const grass = watershedOf(
      path.join(ROOT, 'test/support/watershed.py'),
      sharedFile('data/dem', name),
      crs,
      grid,
    );
    expect((await againstWatershed(grid, crs, grass)).share).toBeGreaterThanOrEqual(0.9);
  },
);

test.each(['stgallen-wil', 'surselva'])(
  'the line of %s dams no river of GRASS, and lies in none',
  async (name) => {
    const study = sharedFile('studies', `${name}.json`);
    const summary = (
      await zeroline(['optimize', study, '--effort', 'quick', '--out', file(name), '--json'])
    ).json();
    expect(summary.violations).toEqual([]);
    const verdict = await run(PYTHON, ['-B', sharedFile('referee/drainage.py'), study, file(name)]);
    expect(verdict.json()).toMatchObject({ dammed: 0 });
    expect(verdict.status).toBe(0);
    // The Sitter and the Thur; in the Surselva, the Rhine and its larger tributaries.
    expect(verdict.json().crosses).toBeGreaterThanOrEqual(2);
  },
);
