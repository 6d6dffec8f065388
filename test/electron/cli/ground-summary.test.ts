import { expect, test } from 'vitest';
import { writeLandXml } from '../../../shared/exchange/landxml/write-landxml';
import { scratchFolder, zeroline } from '../../support/command';
import { lineOf, rectangle, straight } from '../../support/problems';

const inScratch = scratchFolder();

/** The summary's rows for a kilometre of cutting, 10 m deep in level ground. */
async function rowsUnder(written) {
  const header = 'ncols 20\nnrows 20\nxllcorner -500\nyllcorner -1000\ncellsize 100\n';
  const dem = inScratch('level.asc', header + `${'110 '.repeat(20)}\n`.repeat(20));
  const levels = [
    [0, 100],
    ['end', 100],
  ];
  const line = writeLandXml({
    name: 'Line',
    date: '2026-01-01',
    alignment: lineOf([straight(1000)], levels),
  });
  const { stdout } = await zeroline([
    'check',
    inScratch('case.json', {
      ...{ dem, from: [0, 0, 100], to: [1000, 0, 100], section: { formationWidth: 8 } },
      ...{ rules: {}, rivers: false, detectWater: false, ...written },
    }),
    inScratch('line.xml', line),
  ]);
  return Object.fromEntries(stdout.split('\n').map((row) => [row.slice(0, 14).trim(), row.slice(14)]));
}

test('the summary gives the cut by material, the tips, the crossings and the land taken', async () => {
  const rows = await rowsUnder({
    materials: { clay: { cutSlope: 2 }, granite: { cutSlope: 0.5 } },
    geology: [{ layers: [{ material: 'clay', thickness: 4 }, { material: 'granite' }] }],
    tips: [{ name: 'Hollow', x: 500, y: 200, capacity: 5000, price: 0 }],
    crossings: [{ kind: 'road', points: [-300, 300].map((y) => ({ x: 300, y })) }],
    zones: [{ kind: 'priced', landPrice: 1, rings: [rectangle(800, -100, 900, 100)] }],
  });
  // The works are 30 m wide, and take 3 m more on each side.
  expect(rows).toMatchObject({
    'Cut in': 'clay 88,000 m³; granite 66,000 m³',
    Tips: 'Hollow 5,000 of 5,000 m³',
    Crossings: '1: 1 overbridge',
    'Land taken': '0 buildings; priced zones 0.36 ha, other land 3.24 ha',
  });
});

test('without any of them it has no row for them', async () => {
  expect(Object.keys(await rowsUnder({})).join()).toContain('Rivers,Earthworks,Running time');
});
