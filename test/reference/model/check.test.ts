import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLandXml } from '../../../shared/exchange/landxml/read-landxml';
import { writeLandXml } from '../../../shared/exchange/landxml/write-landxml';
import { scratchFolder, zeroline } from '../../support/command';
import { referee, sharedCase, sharedFile } from '../../support/referee';

const inScratch = scratchFolder();
const bestKnown = (name) => sharedFile('cases/best-known', `${name}.xml`);
const CASES = readdirSync(sharedFile('cases/best-known')).map((file) => file.replace('.xml', ''));
const rulesIn = ({ violations }) => [...new Set(violations.map(({ rule }) => rule))].sort();

/** Both judges name the same rules, and each of the referee's faults lies in one of our stretches. */
async function expectAgreement(caseFile, landXml, rules) {
  const [checked, verdict] = await Promise.all([
    zeroline(['check', caseFile, landXml, '--json']),
    referee(caseFile, landXml),
  ]);
  const ours = checked.json();
  expect(rulesIn(verdict)).toEqual(expect.arrayContaining(rules));
  expect([checked.status, rulesIn(ours)]).toEqual([1, rulesIn(verdict)]);
  expect(ours.cost / verdict.cost).toBeCloseTo(1, 4);
  for (const { rule, station } of verdict.violations.filter((fault) => fault.rule !== 'profileExtent')) {
    const covers = (found) => found.rule === rule && found.from - 0.1 <= station && station <= found.to + 0.1;
    expect(ours.violations.some(covers), `${rule} at ${station}`).toBe(true);
  }
}

test.each(CASES)('%s: the best known line is legal, at the referee’s cost', async (name) => {
  const checked = await zeroline(['check', sharedFile('cases', `${name}.json`), bestKnown(name), '--json']);
  expect([checked.status, checked.json().violations]).toEqual([0, []]);
  expect(checked.json().cost / sharedCase(name).bestKnownCost).toBeCloseTo(1, 5);
});

test('under stricter rules, both find the same faults', async () => {
  const stricter = {
    ...{
      maxGradient: 26.9,
      minRadius: 310,
      minTransition: 61,
      minArc: 35,
      minTangent: 33,
      minGradeLength: 205,
    },
    ...{ maxGradeChange: 10, minVerticalRadius: 3100, minTunnelGradient: 26, maxBridgeHeight: 60 },
  };
  const base = sharedCase('gotthard');
  const changes = {
    from: base.from.with(2, 471.82),
    to: base.to.with(0, base.to[0] + 0.02),
    rules: { ...base.rules, ...stricter },
  };
  await expectAgreement(inScratch('strict.json', { ...base, ...changes }), bestKnown('gotthard'), [
    ...Object.keys(stricter),
    'from',
    'to',
  ]);
});

test('through a no-go zone, both find the same faults', async () => {
  await expectAgreement(sharedFile('cases/franconia-reserve.json'), bestKnown('franconia'), ['avoid']);
});

test('on broken geometry that loops and leaves the terrain, both find the same faults', async () => {
  const { plan, profile } = readLandXml(readFileSync(bestKnown('gotthard'), 'utf8'), 'gotthard').alignment;
  const changed = (index, change) => (plan[index] = { ...plan[index], ...change(plan[index]) });
  changed(0, ({ start }) => ({ start: { ...start, y: start.y + 0.5 } }));
  changed(2, () => ({ statedEnd: { x: plan[3].start.x + 1, y: plan[3].start.y } }));
  changed(6, () => ({ startCurvature: 1 / 60_000, endCurvature: 1 / 60_000 }));
  changed(10, () => ({ length: 2800 }));
  changed(plan.length - 1, () => ({
    length: 80_000,
    startCurvature: -1 / 49_000,
    endCurvature: -1 / 49_000,
  }));
  profile[3].curveLength = 900;
  const line = inScratch(
    'broken.xml',
    writeLandXml({ name: 'Broken', alignment: { plan, profile }, date: '2026-01-01' }),
  );
  const base = sharedCase('gotthard');
  const caseFile = inScratch('loop.json', { ...base, rules: { ...base.rules, minCrossingClearance: 80 } });
  const [ours, verdict] = await Promise.all([
    zeroline(['check', caseFile, line, '--json']),
    referee(caseFile, line),
  ]);
  const expected = [
    'gap',
    'kink',
    'elementEnd',
    'maxRadius',
    'missingTransition',
    'endsInCurve',
    'offTerrain',
    'profileExtent',
    'verticalCurveOverlap',
    'minCrossingClearance',
  ];
  expect(rulesIn(verdict)).toEqual(expect.arrayContaining(expected));
  // Only we count an arc that runs straight into a curve of the other hand as a missing straight.
  expect(rulesIn(ours.json())).toEqual([...rulesIn(verdict), 'minTangent'].sort());
});
