// The command's running times against those of TrainRuns.jl, for the same files.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, zeroline } from '../../support/command';

const FOLDER = path.join(ROOT, '../shared/data/trains');

test.skipIf(!existsSync(FOLDER))('all nine running times are met within 1 %', async () => {
  const [, ...rows] = readFileSync(path.join(FOLDER, 'running-times.csv'), 'utf8').trim().split(/\r?\n/);
  expect(rows).toHaveLength(9);
  for (const [train, route, seconds] of rows.map((row) => row.split(','))) {
    const [pathFile, trainFile] = [`paths/${route}`, `vehicles/${train}`].map((name) =>
      path.join(FOLDER, `${name}.yaml`),
    );
    const { runningTime } = (await zeroline(['run', pathFile, '--train', trainFile, '--json'])).json();
    expect
      .soft(Math.abs(runningTime.forward / Number(seconds) - 1), `${train} on ${route}`)
      .toBeLessThan(0.01);
  }
});
