import { range } from 'd3-array';
import proj4 from 'proj4';
import { expect, test } from 'vitest';
import { PlanCurve } from '../../shared/alignment/plan';
import { ProfileCurve } from '../../shared/alignment/profile';
import { rectangle } from '../support/problems';
import { EAST_END, hillProject, PATIENTLY, readJson, useWorkbenches, UTM_32 } from './fixtures';

const { open, scratch } = useWorkbenches();

/** A saved line as points 5 m apart. */
function pointsOf({ alignment }) {
  const [plan, profile] = [new PlanCurve(alignment.plan), new ProfileCurve(alignment.profile)];
  return range(0, plan.length, 5).map((at) => ({ ...plan.poseAt(at), at, level: profile.levelAt(at) }));
}

function nearest(points, { x, y }) {
  return points
    .map((point) => ({ ...point, away: Math.hypot(point.x - x, point.y - y) }))
    .reduce((a, b) => (b.away < a.away ? b : a));
}

const press = (bench, panel, name) =>
  bench.panel(panel).getByRole('button', { name, exact: true }).first().click();

/** Waits for the search to add a line of this name, and returns it as saved. */
async function lineMade(bench, file, name) {
  await bench.panel('layers').locator('.studied', { hasText: name }).waitFor();
  await bench.save();
  return readJson(file).alternatives.find((line) => line.name === name);
}

test('via points, joins and a corridor are set, checked for conflicts, and obeyed', async () => {
  const zones = [{ name: 'Bog', rings: [rectangle(502_200, 5_502_900, 503_000, 5_503_400)] }];
  const file = await hillProject(scratch('pins'), { zones });
  const bench = await open(file);
  const { page } = bench;
  await bench.tab('Steer');

  await press(bench, 'steer', 'Via point');
  await bench.clickAt(UTM_32, [502_600, 5_503_150]);
  await bench.panel('steer').getByText('The via point "Via 1" is in the no-go zone "Bog"').waitFor();
  await bench.screenshot('conflict');
  await bench.tool('Optimize');
  await bench.notice('is in the no-go zone');
  await page.locator('.notice').getByRole('button', { name: 'Close' }).click();
  await page.locator('.handle.vias').hover();
  await page.mouse.down();
  await page.mouse.move(...(await bench.pixelOf(UTM_32, [503_800, 5_504_300])), { steps: 3 });
  await page.mouse.up();
  await bench.panel('steer').getByRole('alert').waitFor({ state: 'detached' });
  await bench.type('Within', '40');
  await bench.type('Level', '900');
  await bench
    .panel('steer')
    .getByText(/the level changes by/)
    .first()
    .waitFor();
  await bench.type('Level', '130');

  await bench.tool('Place a via point');
  await bench.clickAt(UTM_32, [505_000, 5_503_000]);
  await page.getByTitle('Via 2').click();
  await press(bench, 'layers', 'Remove');

  await press(bench, 'steer', 'Corridor');
  const corners = [
    [500_700, 5_503_650],
    [506_900, 5_503_650],
    [506_900, 5_504_450],
    [500_700, 5_504_450],
  ];
  await bench.clickAlong(UTM_32, corners, corners[0]);
  await bench.type('Start: Bearing', '60');
  await bench.type('End: Gradient', '−4,5');
  await bench.tool('Optimize');
  const line = await lineMade(bench, file, 'Line 1');
  await bench.notice('presses against the edge of the corridor');
  await bench.panel('violations').getByText('No violations').waitFor();
  await bench.panel('profile').getByText('Via 1').waitFor();
  expect(await bench.drawn('vias')).toContainEqual(expect.objectContaining({ name: 'Via 1' }));
  await bench.screenshot('steered');

  const saved = readJson(file);
  expect(saved.vias).toMatchObject([
    { x: expect.closeTo(503_800, -2), y: expect.closeTo(5_504_300, -2), tolerance: 40 },
  ]);
  const points = pointsOf(line);
  const passing = nearest(points, saved.vias[0]);
  expect(passing.away).toBeLessThan(40.5);
  expect(Math.abs(passing.level - 130)).toBeLessThan(0.6);
  expect(points[0].heading).toBeCloseTo(Math.PI / 6, 4);
  expect(new ProfileCurve(line.alignment.profile).gradients.at(-1)).toBeCloseTo(-0.0045, 4);
  const edges = saved.zones[1].rings[0].map(({ y }) => y);
  expect(points.filter(({ y }) => y < Math.min(...edges) || y > Math.max(...edges))).toEqual([]);
});

test('a sketch is fitted, then locked in part, optimized and repaired; and a GPS track is fitted', async () => {
  const file = await hillProject(scratch('rework'));
  const bench = await open(file);
  const { page } = bench;
  await bench.tab('Steer');

  const sketch = [
    [501_150, 5_503_800],
    [502_300, 5_504_400],
    [503_800, 5_503_300],
    [505_200, 5_504_100],
    EAST_END,
  ];
  await bench.type('May stray by', '30');
  await press(bench, 'steer', 'A sketch');
  await bench.clickAlong(UTM_32, sketch);
  const fitted = await lineMade(bench, file, 'Line 1');
  await bench.panel('violations').getByText('No violations').waitFor();
  for (const [x, y] of sketch) expect(nearest(pointsOf(fitted), { x, y }).away).toBeLessThan(200);

  async function pick(fromShare, toShare) {
    await press(bench, 'steer', 'Pick it in the profile');
    const { x, y, width } = await bench.panel('profile').locator('.plot').boundingBox();
    await page.mouse.move(x + width * fromShare, y + 40);
    await page.mouse.down();
    await page.mouse.move(x + width * toShare, y + 40, { steps: 2 });
    await page.mouse.up();
  }
  function expectKept(line, origin, { from, to }) {
    const points = pointsOf(line);
    for (const point of pointsOf(origin).filter(
      ({ at }, index) => at > from && at < to && index % 20 === 0,
    )) {
      const { away, level } = nearest(points, point);
      // Half the spacing of the points, and what the ruling gradient climbs in it.
      expect([away < 2.6, Math.abs(level - point.level) < 0.07]).toEqual([true, true]);
    }
  }

  await pick(0.02, 0.4);
  await press(bench, 'profile', 'Optimize the stretch');
  await bench.notice(/“Line 2” against “Line 1”: −/);
  const stretched = await lineMade(bench, file, 'Line 2');
  expect(stretched.origin).toBe(fitted.id);
  expect(stretched.cost).toBeLessThan(fitted.cost);
  expectKept(stretched, fitted, { from: 0.41 * pointsOf(fitted).at(-1).at, to: Infinity });
  expect(await bench.panel('properties').locator('.difference').innerText()).toMatch(
    /Total cost\s+−.*Moved in plan/s,
  );
  expect(await bench.panel('profile').locator('.origin').getAttribute('d')).toMatch(/L/);
  expect(await bench.drawn(`alternatives:${fitted.id}`)).not.toEqual([]);
  await bench.screenshot('difference');

  await pick(0.75, 0.9);
  await press(bench, 'steer', 'Lock');
  expect(await bench.drawn('locks')).not.toEqual([]);
  await press(bench, 'steer', 'Optimize');
  const refined = await lineMade(bench, file, 'Line 3');
  const [lock] = readJson(file).alternatives[1].locks;
  expect(refined.cost).toBeLessThan(stretched.cost);
  expectKept(refined, stretched, lock);
  expect(refined.locks[0].to - refined.locks[0].from).toBeCloseTo(lock.to - lock.from, 0);
  await bench.screenshot('locked');
  await press(bench, 'steer', /^Unlock/);
  expect(await bench.drawn('locks')).toEqual([]);

  await bench.tab('Rules');
  await bench.type('Ruling gradient', '18');
  const violations = bench.panel('violations');
  await violations.getByText(/Violations: \d+/).waitFor();
  const count = await violations.locator('.fault').count();
  expect(count).toBeGreaterThan(1);
  await press(bench, 'violations', 'Repair');
  await lineMade(bench, file, 'Line 4');
  expect(await violations.locator('.fault').count()).toBeLessThan(count);
  await bench.screenshot('repaired');
  await press(bench, 'layers', 'Line 3');
  await press(bench, 'violations', 'Repair all');
  const repaired = await lineMade(bench, file, 'Line 5');
  await violations.getByText('No violations').waitFor();
  expect(Math.max(...new ProfileCurve(repaired.alignment.profile).gradients.map(Math.abs))).toBeLessThan(
    0.018_01,
  );

  await bench.type('Ruling gradient', '35');
  await bench.tab('Steer');
  await press(bench, 'steer', 'Profile only');
  const regraded = await lineMade(bench, file, 'Line 6');
  expect(regraded.alignment.plan).toEqual(repaired.alignment.plan);
  expect(regraded.cost).toBeLessThan(repaired.cost);
  await bench.tab('Alternatives');
  await bench.panel('alternatives').getByText('from “Line 5”').waitFor();
  await bench.screenshot('origins');

  const track = range(101).map((step) => [
    502_000 + 40 * step,
    5_503_000 + 250 * Math.sin(step / 16) + 6 * Math.sin(step * 2.4),
  ]);
  const fixes = track
    .map((point) => proj4(UTM_32, 'WGS84', point))
    .map(([lon, lat]) => `<trkpt lon="${lon}" lat="${lat}"/>`);
  await press(bench, 'steer', 'A GIS line or track…');
  await bench.dialog.getByRole('radio', { name: 'From a file…' }).check();
  await bench.answer('OK');
  await bench.chooseFile(scratch('walk.gpx', `<gpx><trk><trkseg>${fixes.join('')}</trkseg></trk></gpx>`));
  await bench.answer('Add');
  await bench.answer('Move the ends');
  const walked = pointsOf(await lineMade(bench, file, 'Line 7'));
  expect(Math.max(...track.map(([x, y]) => nearest(walked, { x, y }).away))).toBeLessThan(60);
  await expect.poll(() => violations.innerText(), PATIENTLY).toContain('No violations');
});

test('a line that is squeezed against the edge of the terrain is said to be', async () => {
  const file = await hillProject(scratch('edge'), {
    from: [502_000, 5_500_400],
    to: [505_000, 5_500_400],
    zones: [{ name: 'Town', rings: [rectangle(503_200, 5_500_090, 503_800, 5_507_000)] }],
  });
  const bench = await open(file);
  await bench.onMap(() => true);
  await bench.tool('Optimize');
  await bench.notice(/presses against the edge of the terrain at 1\+\d{3}/);
});
