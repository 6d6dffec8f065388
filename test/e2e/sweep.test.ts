import { expect, test } from 'vitest';
import { ProfileCurve } from '../../shared/alignment/profile';
import { hillProject, readJson, useWorkbenches, UTM_32, WEST_END } from './fixtures';

const { open, scratch } = useWorkbenches();

test('the corridor map is a layer, and a sweep has a line behind each point', async () => {
  const file = await hillProject(scratch('hills'));
  const bench = await open(file);
  await bench.tool('Corridor map');
  await bench.panel('layers').getByText('dearer by up to').waitFor();
  const [x, y] = await bench.pixelOf(UTM_32, WEST_END);
  const bandsAtStart = await bench.onMap(
    (map, [x, y]) => {
      const { left, top } = map.getCanvas().getBoundingClientRect();
      const around = [
        [x - left - 8, y - top - 8],
        [x - left + 8, y - top + 8],
      ];
      return map
        .queryRenderedFeatures(around, { layers: ['corridorMap'] })
        .map(({ properties }) => properties.limit);
    },
    [x, y],
  );
  // Every route passes the start, the best one too.
  expect(Math.min(...bandsAtStart)).toBeLessThanOrEqual(2);

  await bench.tab('Sweep');
  const panel = bench.panel('sweep');
  await bench.type('from', '10');
  await bench.type('to', '30');
  await bench.type('step', '10');
  await panel.getByRole('button', { name: 'Sweep', exact: true }).click();
  await panel.getByText('Click a point').waitFor();
  const points = panel.getByRole('button', { name: /^Gradient \d+\s‰/ });
  const costs = await points.evaluateAll((dots) =>
    dots.map((dot) => parseFloat(dot.ariaLabel.split(':')[1])),
  );
  expect(costs).toHaveLength(3);
  expect(costs[0]).toBeGreaterThan(costs[2]);

  await points.first().click();
  await bench.lineShown();
  expect(await bench.drawn('works')).not.toEqual([]);
  await bench.screenshot('sweep');
  await panel.getByRole('button', { name: 'Keep it, and adopt the limit' }).click();
  await bench.save();
  const { rules, alternatives } = readJson(file);
  expect(rules.maxGradient).toBe(10);
  expect(alternatives[0].cost / 1e6).toBeCloseTo(costs[0], 1);
  expect(
    Math.max(...new ProfileCurve(alternatives[0].alignment.profile).gradients.map(Math.abs)),
  ).toBeLessThan(0.010_01);
  // The map was made for the old limit, and the line for the new one.
  expect(await bench.panel('layers').getByText('stale').count()).toBe(1);
});
