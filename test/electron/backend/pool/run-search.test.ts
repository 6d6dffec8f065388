import { afterAll, beforeAll, expect, test } from 'vitest';
import { optimize } from '../../../../electron/backend/pool/run-search';
import { WorkerPool } from '../../../../electron/backend/pool/worker-pool';
import { generateTerrainFile } from '../../../../electron/backend/terrain/generate';
import { groundOf } from '../../../../electron/backend/terrain/ground';
import { openTerrain } from '../../../../electron/backend/terrain/open-terrain';
import { DEFAULT_SETTINGS } from '../../../../shared/search/request/search';
import { scratchFolder } from '../../../support/command';
import { problemFor, rectangle } from '../../../support/problems';
import { endOn, mountainRules } from '../../../support/search';

const file = scratchFolder();
const [alone, several] = [new WorkerPool(1), new WorkerPool(3)];
let request;

beforeAll(async () => {
  const { crs, bounds } = await generateTerrainFile(file('hills.tif'), { size: 257, relief: 250, seed: 2 });
  const terrain = await openTerrain([file('hills.tif')]);
  const ground = await groundOf(terrain, crs);
  const [from, to] = [1000, 6500].map((along) => endOn(ground, bounds.west + along, bounds.south + along));
  const settings = { ...DEFAULT_SETTINGS, effort: 'quick' };
  request = {
    pool: several,
    terrain,
    crs,
    problem: problemFor({ from, to, rules: mountainRules() }),
    settings,
  };
});
afterAll(() => Promise.all([alone.close(), several.close()]));

test('a seed gives the same line on one thread and on three, and another seed another line', async () => {
  const outcome = await optimize(request);
  expect(outcome.found).toBe(true);
  expect(await optimize({ ...request, pool: alone })).toEqual(outcome);
  expect(await optimize({ ...request, settings: { ...request.settings, seed: 2 } })).not.toEqual(outcome);
});

test('a pool whose threads were renewed finds the same line', async () => {
  const outcome = await optimize(request);
  await several.renew();
  expect(await optimize(request)).toEqual(outcome);
});

test('progress only rises, and each line reported is legal and cheaper, down to the result', async () => {
  const [fractions, lines] = [[], []];
  const listener = {
    onProgress: ({ fraction }) => fractions.push(fraction),
    onLine: (line) => lines.push(line),
  };
  const outcome = await optimize({ ...request, listener });
  const costs = lines.map(({ evaluation }) => evaluation.cost);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(0.9);
  expect(lines.flatMap(({ evaluation }) => evaluation.violations)).toEqual([]);
  expect(costs.length).toBeGreaterThan(1);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect({ ...lines.at(-1), edgeContacts: expect.any(Array) }).toEqual(outcome.lines[0]);
});

test('a stop keeps the best line so far', async () => {
  const stopper = new AbortController();
  let firstCost;
  const onLine = ({ evaluation }) => {
    firstCost ??= evaluation.cost;
    stopper.abort();
  };
  const settings = { ...request.settings, effort: 'thorough' };
  const outcome = await optimize({ ...request, settings, listener: { onLine }, signal: stopper.signal });
  expect(outcome).toMatchObject({ found: true, stopped: true });
  expect(outcome.lines[0].evaluation.cost).toBeLessThanOrEqual(firstCost);
});

test('a stop before any line says so', async () => {
  // The straight between the ends is a line even without a search, so a zone bars it.
  const { from, to } = request.problem;
  const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
  const zones = [{ name: 'Park', rings: [rectangle(x - 500, y - 500, x + 500, y + 500)] }];
  const problem = { ...request.problem, zones };
  expect(await optimize({ ...request, problem, signal: AbortSignal.abort() })).toMatchObject({
    found: false,
    stopped: true,
  });
});
