import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ProfileCurve } from '../../shared/alignment/profile';
import { readLandXml } from '../../shared/exchange/landxml/read-landxml';
import { hillProject, PATIENTLY, readJson, useWorkbenches, UTM_32, WEST_END } from './fixtures';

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
  expect(alternatives[0].settings.method).toBeUndefined();

  // Each point has its own gradient, so only another input makes the sweep stale, and only while it differs.
  const badges = () => panel.getByText('stale').count();
  expect(await badges()).toBe(0);
  await bench.type('End: Level', '90');
  expect(await badges()).toBe(1);
  await bench.tool('Undo');
  expect(await badges()).toBe(0);

  await bench.type('to', '20');
  await bench.holdCall(
    'sweep',
    () => panel.getByRole('button', { name: 'Sweep', exact: true }).click(),
    () => bench.page.keyboard.press('Control+.'),
  );
  await panel.getByText('Click a point').waitFor();
  expect(await points.count()).toBe(3);

  await points.last().click();
  await bench
    .panel('properties')
    .getByText(/^Gradient 30\s‰$/)
    .waitFor();
  expect(await bench.panel('layers').locator('.studied').count()).toBe(0);
  await bench.tool('Export');
  await bench.dialog.getByText(/Export “Gradient 30\s‰”/).waitFor();
  expect(await bench.dialog.getByText('breaks the rules').count()).toBe(0);
  await bench.dialog.getByLabel('Format').selectOption('LandXML 1.2 (.xml)');
  await bench.answer('Export…');
  await bench.chooseFile(scratch('point.xml'));
  await bench.notice('Wrote');
  const { profile } = readLandXml(readFileSync(scratch('point.xml'), 'utf8'), 'point').alignment;
  expect(Math.max(...new ProfileCurve(profile).gradients.map(Math.abs))).toBeGreaterThan(0.011);

  await bench.tab('Alternatives');
  const current = () => bench.panel('alternatives').locator('th.selected b').innerText();
  expect(await current()).toMatch(/^Gradient 30/);
  await bench.screenshot('sweep-preview');
  await bench
    .panel('alternatives')
    .getByRole('button', { name: /^Gradient 10/ })
    .click();
  await expect.poll(current, PATIENTLY).toMatch(/^Gradient 10/);
  expect(await bench.page.getByText('From the sweep:').count()).toBe(0);
});

test('a sweep of radii under what the speed allows says so, and offers others', async () => {
  const rules = { designSpeed: 160, maxCant: 160, maxCantDeficiency: 130, minRadius: 300, maxGradient: 25 };
  const bench = await open(await hillProject(scratch('fast'), { rules }));
  const panel = bench.panel('sweep');
  const from = () => panel.getByRole('textbox', { name: 'from' }).inputValue();
  await bench.tab('Sweep');
  await panel.getByRole('radio', { name: 'Radius' }).check();
  // 11.8 × 160² / (160 + 130) is 1041.7 m.
  expect(await from()).toMatch(/^1\s?200$/);
  await bench.type('from', '200');
  await panel.getByText(/no radius under 1\s?042\sm/).waitFor();
  await bench.screenshot('sweep-radii');
  await panel.getByRole('button', { name: /^Use 1\s?200\sm to 2\s?000\sm$/ }).click();
  expect(await from()).toMatch(/^1\s?200$/);
  expect(await panel.getByText('no radius under').count()).toBe(0);
});
