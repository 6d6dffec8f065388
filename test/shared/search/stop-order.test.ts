import { expect, test } from 'vitest';
import { SampledLine } from '../../../shared/alignment/sampled-line';
import { polylineLength } from '../../../shared/base/geometry';
import { Random } from '../../../shared/base/random';
import { changedInputs, inputsOf } from '../../../shared/document/inputs';
import { parseProject } from '../../../shared/document/project';
import { resolveProblem } from '../../../shared/document/resolve-problem';
import { swappedEnds, swappedStops } from '../../../shared/document/swapped-ends';
import { evaluate } from '../../../shared/evaluation/evaluation';
import { shortestMerge } from '../../../shared/problem/stop-order';
import { stopsOf } from '../../../shared/search/space/search-window';
import { bestLine, landscape } from '../../support/search';

const plain = landscape(9000, 7000, () => 100);
const CASE = {
  from: [-3000, 0],
  to: [3000, 0],
  costs: 'bell',
  rules: { maxGradient: 25, minRadius: 300, minTransition: 60 },
};
const projectOf = (changes) => parseProject({ ...CASE, ...changes }, 'case');
const namesIn = (project) =>
  stopsOf(resolveProblem(project, plain))
    .map(({ name }) => name)
    .join('');
const stop = (name, x, y, order) => ({ name, x, y, order });
const vias = [stop('A', 1000, 1500), stop('B', -1000, -1500)];

test('each list keeps its order, numbers come before that, and swapped ends turn it round', () => {
  const stations = [stop('S', 2000, -1500)];
  expect(namesIn(projectOf({ vias, stations }))).toBe('BAS');
  expect(namesIn(projectOf({ vias, stations, stopOrder: 'listed' }))).toBe('ABS');
  const numbered = projectOf({
    stopOrder: 'listed',
    vias: [vias[0], { ...vias[1], order: 20 }],
    stations: [{ ...stations[0], order: 10 }],
  });
  expect(namesIn(numbered)).toMatch(/^(ASB|SBA)$/);
  const swapped = { ...numbered, ...swappedEnds(numbered), ...swappedStops(numbered) };
  expect(namesIn(swapped)).toBe([...namesIn(numbered)].reverse().join(''));
});

test('two lists are merged into the shortest of all their interleavings', () => {
  const random = new Random(5);
  const points = (count) => Array.from({ length: count }, () => ({ x: random.next(), y: random.next() }));
  const all = (a, b) =>
    a.length * b.length === 0
      ? [[...a, ...b]]
      : [
          ...all(a.slice(1), b).map((rest) => [a[0], ...rest]),
          ...all(a, b.slice(1)).map((rest) => [b[0], ...rest]),
        ];
  for (let trial = 0; trial < 20; trial++) {
    const [[from, to], a, b] = [points(2), points(trial % 5), points(4)];
    const wayOf = (stops) => polylineLength([from, ...stops, to]);
    expect(shortestMerge({ from, to }, a, b)).toEqual(all(a, b).sort((x, y) => wayOf(x) - wayOf(y))[0]);
  }
});

test('the line doubles back to keep the listed order, which the nearest line breaks', async () => {
  const [nearest, listed] = [projectOf({ vias }), projectOf({ vias, stopOrder: 'listed' })];
  const lines = [];
  for (const project of [nearest, listed])
    lines.push((await bestLine(plain, resolveProblem(project, plain))).alignment);
  const passesAFirst = (line) => {
    const [a, b] = vias.map((via) => new SampledLine(line, plain).nearestTo(via).chainage);
    return a < b;
  };
  expect(lines.map(passesAFirst)).toEqual([false, true]);
  expect(evaluate(lines[0], resolveProblem(listed, plain), plain).violations).toMatchObject([
    { rule: 'stopOrder', subject: 'B' },
  ]);
  expect(changedInputs({ inputs: inputsOf(nearest) }, listed)).toEqual(['land']);
});

test.each([
  [{ vias: [stop('A', 0, 0, 1)] }, /"A" has an order.*"stopOrder": "listed"/],
  [{ stopOrder: 'listed', vias: [stop('A', 0, 0, 1)], stations: [stop('S', 9, 0, 1)] }, /"S" and "A" both/],
  [{ stopOrder: 'given' }, /stopOrder.*"nearest" or "listed"/],
])('an unclear order is refused: %#', (changes, message) => {
  expect(() => namesIn(projectOf(changes))).toThrow(message);
});
