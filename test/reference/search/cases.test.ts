import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder, zeroline } from '../../support/command';
import { referee, sharedCase, sharedFile } from '../../support/referee';

const file = scratchFolder();
const CASES = readdirSync(sharedFile('cases')).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);

async function optimized(caseFile, folder, ...flags) {
  const run = await zeroline([
    'optimize',
    caseFile,
    '--out',
    file(folder),
    '--effort',
    'quick',
    '--json',
    ...flags,
  ]);
  expect(run.status, run.stderr).toBe(0);
  return { summary: run.json(), xml: file(`${folder}/alignment.xml`), dxf: file(`${folder}/alignment.dxf`) };
}

async function refereed(name, method) {
  const caseFile = sharedFile('cases', `${name}.json`);
  const { summary, xml, dxf } = await optimized(caseFile, `${name}-${method}`, '--method', method);
  const verdict = await referee(caseFile, xml, dxf);
  expect(verdict.violations).toEqual([]);
  expect(Math.abs(summary.cost / verdict.cost - 1)).toBeLessThan(0.005);
  return verdict;
}

test.each(CASES)(
  'the referee passes the line for %s, within 1.15 of the best known even at quick effort',
  async (name) => {
    expect((await refereed(name, 'corridor')).ratioToBestKnown).toBeLessThan(1.15);
  },
);

test.each(['stgallen-wil', 'plain', 'franconia'])(
  'the referee passes the midpoint line for %s',
  async (name) => {
    expect((await refereed(name, 'midpoint')).curves).toBeGreaterThan(0);
  },
);

test.each(['gotthard', 'tujunga', 'franconia'])(
  'under quantities, %s beats the best known line of the bell',
  async (name) => {
    // At the default effort: a quick search comes within a few per cent, on either side.
    // The bell's line heeds no rivers, so neither does this one.
    const caseFile = file(`${name}-quantities.json`, {
      ...sharedCase(name),
      costs: { model: 'quantities' },
      rivers: false,
    });
    const { summary } = await optimized(caseFile, `${name}-quantities`, '--effort', 'normal');
    const bell = await zeroline(['check', caseFile, sharedFile('cases/best-known', `${name}.xml`), '--json']);
    expect(summary.cost).toBeLessThan(bell.json().cost);
  },
);

test.each([
  ['stgallen-wil', 'stgallen_wil', 29_840],
  ['surselva', 'surselva_reichenau_disentis', 49_420],
])(
  'the built line of %s is fitted closely, and the referee passes and prices it',
  async (name, built, length) => {
    const caseFile = sharedFile('cases', `${name}.json`);
    const polyline = sharedFile('data/railways', `${built}.geojson`);
    const run = await zeroline([
      'fit',
      caseFile,
      polyline,
      '--out',
      file(built),
      '--effort',
      'quick',
      '--json',
    ]);
    const verdict = await referee(caseFile, file(`${built}/alignment.xml`), file(`${built}/alignment.dxf`));
    expect(verdict.violations).toEqual([]);
    expect(run.json().cost / verdict.cost).toBeCloseTo(1, 3);
    expect(run.json().length / length).toBeCloseTo(1, 1);
    expect(run.json().offset.mean).toBeLessThan(15);
  },
);

test('a line across Lake Zurich goes round by the narrows at Rapperswil, and bridges them', async () => {
  const dem = [sharedFile('data/dem/N47E008.SRTMGL3.hgt.zip')];
  const caseFile = file('lake.json', {
    dem,
    crs: 'EPSG:32632',
    from: [475000, 5229500],
    to: [482500, 5236500],
    rivers: false,
  });
  const { summary } = await optimized(caseFile, 'lake');
  // The ends are 10.3 km apart, with over 3 km of lake between them.
  expect(summary.length).toBeGreaterThan(18_000);
  expect(summary.structures.map(({ kind, from, to }) => [kind, to - from < 1200])).toEqual([
    ['bridge', true],
  ]);
});
