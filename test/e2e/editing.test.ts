import { max, range } from 'd3-array';
import { expect, test } from 'vitest';
import { curvesOf } from '../../shared/alignment/curves';
import { endOf, PlanCurve, planLength } from '../../shared/alignment/plan';
import { ProfileCurve } from '../../shared/alignment/profile';
import { layoutOf } from '../../shared/alignment/layout';
import { distance } from '../../shared/base/geometry';
import { curve, lineOf, straight } from '../support/problems';
import { sharedCase } from '../support/referee';
import { EAST_END, hillProject, PATIENTLY, readJson, useWorkbenches, UTM_32, WEST_END } from './fixtures';

const { open, scratch } = useWorkbenches();

const RULES = {
  minRadius: 400,
  minTransition: 60,
  minArc: 30,
  minTangent: 50,
  maxGradient: 20,
  minVerticalRadius: 5000,
};
const ROUTE = [
  [664_000, 5_482_000],
  [666_500, 5_483_200],
  [668_600, 5_481_900],
  [671_000, 5_482_800],
];
/** Software WebGL is slow to paint the terrain, which these tests do not look at. */
const BARE = {
  styles: Object.fromEntries(['contours', 'hillshade'].map((key) => [key, { visible: false }])),
};

function mouseOn(page) {
  const handle = (kind, index = 0) => page.locator(`[data-handle=${kind}]`).nth(index);
  async function middleOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }
  /** Presses the button on a handle and moves by so many pixels. */
  async function pull(locator, right, down) {
    const [x, y] = await middleOf(locator);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + right, y + down, { steps: 2 });
    return [x + right, y + down];
  }
  async function drag(...how) {
    await pull(...how);
    await page.mouse.up();
  }
  return { handle, middleOf, pull, drag };
}

/** A project on real terrain, with the line of `ROUTE` drawn by the mouse and open for editing. */
async function withDrawnLine(name, options) {
  const ends = { from: ROUTE[0], to: ROUTE.at(-1) };
  const file = scratch(`${name}.zeroline`, {
    ...sharedCase('franconia'),
    version: 1,
    ...ends,
    rules: RULES,
    costs: 'quantities',
    view: BARE,
  });
  const bench = await open(file, options);
  const { page } = bench;
  await bench.onMap(() => true);
  await bench.tool('Draw a new line');
  const pixels = [];
  for (const point of ROUTE) pixels.push(await bench.pixelOf(UTM_32, point));
  for (const pixel of pixels.slice(0, -1)) await page.mouse.click(pixel[0] + 1, pixel[1]);
  await page.mouse.click(pixels[2][0] + 60, pixels[2][1] + 30);
  await page.keyboard.press('Backspace');
  await page.mouse.click(pixels[3][0] + 4, pixels[3][1]);
  await page.locator('.edit-readout').waitFor();

  async function saved() {
    await bench.save();
    return readJson(file).alternatives[0].alignment;
  }
  return { bench, page, saved, ...mouseOn(page) };
}

const curves = ({ plan }) => curvesOf(new PlanCurve(plan));
const corners = ({ plan }) => layoutOf(plan).corners;

test('a line is drawn, and its plan edited by handle and in the table', async () => {
  const { bench, page, handle, middleOf, pull, drag, saved } = await withDrawnLine('plan');
  const cost = () => page.locator('[data-cost]').innerText();
  await bench.panel('violations').getByText('No violations').waitFor();
  const drawn = await saved();
  const misses = corners(drawn).map((corner, index) =>
    distance(corner, { x: ROUTE[index][0], y: ROUTE[index][1] }),
  );
  expect([misses[0], misses[3]]).toEqual([0, expect.closeTo(0, 6)]);
  expect(Math.max(...misses)).toBeLessThan(40);

  // The cost follows while the button is still down, and the whole drag is one step of undo.
  const costBefore = await cost();
  // It does so even after other pages have pushed this one's brief out of the backend.
  for (let other = 0; other < 5; other++)
    await fetch(`${bench.server.url}api/holdBrief`, { method: 'POST', body: '{"project":{}}' });
  await pull(handle('corner', 1), 0, 25);
  await expect.poll(cost, PATIENTLY).not.toBe(costBefore);
  const onLastStraight = await bench.pixelOf(
    UTM_32,
    [0, 1].map((axis) => 0.9 * ROUTE[3][axis] + 0.1 * ROUTE[2][axis]),
  );
  const isDrawnThere = page.locator('.dragged-line .bed').evaluate((bed, [x, y]) => {
    const { left, top } = bed.ownerSVGElement.getBoundingClientRect();
    return [...bed.children].some((path) => path.isPointInStroke({ x: x - left, y: y - top }));
  }, onLastStraight);
  expect(await isDrawnThere).toBe(true);
  await bench.screenshot('edit-plan');
  await page.mouse.up();
  const moved = await saved();
  expect(corners(moved)[1].y).toBeLessThan(corners(drawn)[1].y - 100);
  expect(distance(corners(moved)[2], corners(drawn)[2])).toBeLessThan(1e-6);
  await page.keyboard.press('Control+z');
  expect(await saved()).toEqual(drawn);

  await pull(handle('corner', 1), 0, 25);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect.poll(cost, PATIENTLY).toBe(costBefore);

  const [from, to] = [await middleOf(handle('corner', 1)), await middleOf(handle('corner', 2))];
  await pull(handle('corner', 1), to[0] - from[0], to[1] - from[1] - 12);
  await page.locator('.drag-tip', { hasText: 'would overlap by' }).waitFor();
  await page.mouse.up();
  await bench.notice('would overlap by');
  expect(await page.title()).not.toMatch(/^\*/);

  await drag(handle('radius'), 0, 22);
  await drag(handle('entry'), -6, 3);
  const [resized] = curves(await saved());
  expect(resized.radius).toBeGreaterThan(curves(drawn)[0].radius);
  expect(resized.radius % 10).toBeCloseTo(0);
  expect(resized.entry).toBeGreaterThan(100);
  expect(resized.exit).toBe(60);

  await drag(handle('straight', 2).locator('.handle'), 5, 14);
  expect(curves(await saved())).toHaveLength(3);
  await handle('corner', 3).click({ button: 'right' });
  await handle('corner', 1).click();
  await page.keyboard.press('Delete');
  expect(corners(await saved()).map(({ x }) => x)).toEqual(
    [0, 2, 3].map((index) => expect.closeTo(corners(drawn)[index].x, 5)),
  );

  await bench.tab('Tables');
  const tables = bench.panel('tables');
  await tables.getByRole('radio', { name: 'Curves' }).click();
  await tables.getByTitle('Transition out: click').click();
  await bench.type('Transition out', '90');
  await tables.getByTitle('Radius: click').click();
  await bench.screenshot('edit-table');
  await bench.type('Radius', '350');
  await bench.panel('violations').getByText('Least radius').waitFor();
  expect((await bench.drawn('faults')).map(({ rule }) => rule)).toContain('minRadius');
  expect(curves(await saved())).toMatchObject([{ radius: expect.closeTo(350), entry: 60, exit: 90 }]);
  await tables.getByTitle('Radius: click').click();
  await bench.type('Radius', '40000');
  await bench.notice('past the end of the line');
});

test('the profile is edited by handle and by typing, and a stretch is forced', async () => {
  const { bench, page, handle, middleOf, pull, drag, saved } = await withDrawnLine('profile', {
    colorScheme: 'dark',
  });
  const grades = ({ profile }) => new ProfileCurve(profile);
  const tip = page.locator('.drag-tip');
  const drawn = await saved();

  await drag(handle('vertex', 2), 15, -45);
  await bench.panel('violations').getByText('Ruling gradient').first().waitFor();
  await bench.panel('profile').locator('.fault').first().waitFor();
  const raised = await saved();
  expect(raised.profile[2].level).toBeGreaterThan(drawn.profile[2].level + 5);
  expect(raised.profile[2].chainage).toBeGreaterThan(drawn.profile[2].chainage + 50);
  expect(raised.profile[1].level).toBe(drawn.profile[1].level);

  /** Lowers a vertex until the tip says that it is caught. */
  async function lowerTo(index, snap) {
    const [x, y] = await pull(handle('vertex', index), 0, 5);
    for (let down = 5; !(await tip.innerText()).includes(snap); down += 5) {
      expect(down).toBeLessThan(150);
      await page.mouse.move(x, y + down);
    }
    await bench.screenshot('edit-profile');
    await page.mouse.up();
  }
  await lowerTo(2, 'At the ruling gradient');
  const steepness = grades(await saved())
    .gradients.slice(1, 3)
    .map(Math.abs);
  expect(steepness).toContainEqual(expect.closeTo(0.02, 9));

  // The profile's scale changes with the verdict.
  await bench.type('Level', '700');
  await bench.panel('profile').locator('svg').getByText('600', { exact: true }).waitFor();
  await lowerTo(2, 'On the ground');
  const [x, y] = await middleOf(handle('vertex', 2));
  await page.mouse.move(x, y - 30);
  const heights = (await bench.panel('profile').locator('.readout').innerText()).match(/Ground\s([\d.]+)/);
  expect(Math.abs((await saved()).profile[2].level - Number(heights[1]))).toBeLessThan(1);

  await bench.type('Gradient before', '-7,5');
  await bench.type('Vertical radius', '6500');
  const typed = grades(await saved());
  expect([typed.gradients[1], typed.curves[2].radius]).toEqual([
    expect.closeTo(-0.0075, 9),
    expect.closeTo(6500, 3),
  ]);
  await bench.type('Vertical radius', '9000000');
  await bench.notice('the greatest radius that fits is');

  await drag(handle('gradeLine', 0), 0, -12);
  await page.mouse.dblclick(...(await middleOf(handle('gradeLine', 3))));
  expect((await saved()).profile).toHaveLength(drawn.profile.length + 2);
  await page.keyboard.press('Delete');
  await handle('vertex', 1).click({ button: 'right' });
  expect((await saved()).profile.map(({ level }) => level)).toEqual(typed.profile.map(({ level }) => level));

  await page.keyboard.down('Shift');
  await drag(bench.panel('profile').locator('.plot'), 120, 0);
  await page.keyboard.up('Shift');
  await bench.panel('profile').getByRole('radio', { name: 'Bridge' }).click();
  await bench.panel('violations').getByText('Forced bridge below the ground').first().waitFor();
  expect(await bench.drawn('stretch')).not.toEqual([]);
  await bench.screenshot('edit-forced');
  const [{ from, to, kind }] = (await saved()).works;
  expect([kind, to - from > 1000]).toEqual(['bridge', true]);
  await bench.panel('profile').getByRole('radio', { name: 'Automatic' }).click();
  expect((await saved()).works).toBeUndefined();
});

test('a copy of a line has its loop and its end dragged, its grades typed, and a stretch regraded', async () => {
  const loop = [straight(2600), curve(400, 2000, 60), straight(1300)];
  const alignment = lineOf(
    loop,
    [
      [0, 100],
      [1000, 120, 150],
      [2000, 100, 150],
      [4500, 140, 150],
      ['end', 130],
    ],
    { x: WEST_END[0], y: WEST_END[1], heading: 0 },
  );
  alignment.stationing = { start: 12_000, equations: [{ chainage: 1200, ahead: 20_000 }] };
  const end = endOf(alignment.plan.at(-1));
  const file = await hillProject(scratch('loop'), {
    from: [...WEST_END, 100],
    to: [end.x, end.y, 130],
    alternatives: [{ id: 'loop', name: 'Loop', alignment }],
    view: BARE,
  });
  const bench = await open(file);
  const { page } = bench;
  const { handle, middleOf, pull, drag } = mouseOn(page);
  async function saved(index = 1) {
    await bench.save();
    return readJson(file).alternatives[index];
  }
  await bench.lineShown();
  await bench.menu('Edit', 'Copy the line');
  expect(await saved()).toMatchObject({ origin: 'loop', alignment });
  await bench.tool('Edit the line');

  const [, centre] = corners(alignment);
  const [left, top] = await bench.pixelOf(UTM_32, [centre.x, centre.y]);
  const [right, bottom] = await bench.pixelOf(UTM_32, [centre.x + 300, centre.y - 150]);
  await drag(handle('corner', 1), right - left, bottom - top);
  const shifted = (await saved()).alignment;
  expect(corners(shifted)[1].kind).toBe('centre');
  expect(distance(corners(shifted)[1], { x: centre.x + 300, y: centre.y - 150 })).toBeLessThan(25);
  expect(curves(shifted)).toMatchObject([{ radius: expect.closeTo(400), entry: 60, exit: 60 }]);
  expect(distance(corners(shifted)[2], end)).toBeLessThan(1e-6);

  // An end leaves the project's end, and is caught by it again on the way back.
  await drag(handle('corner', 2), 40, 0);
  expect(corners((await saved()).alignment)[2].x).toBeGreaterThan(end.x + 200);
  await pull(handle('corner', 2), -36, 3);
  await page.locator('.drag-tip', { hasText: 'End' }).waitFor();
  await page.mouse.up();
  const returned = (await saved()).alignment;
  expect(distance(corners(returned)[2], end)).toBeLessThan(1e-6);
  expect(returned.profile.at(-1).level).toBe(130);

  // A chainage is typed as the line labels it.
  await handle('vertex', 1).click();
  await bench.type('Chainage', '13100');
  expect((await saved()).alignment.profile[1].chainage).toBeCloseTo(1100, 6);
  await bench.type('Chainage', '15+000');
  await bench.panel('properties').getByText('A station equation skips').waitFor();
  await bench.type('Chainage', '20+050');
  const labelled = (await saved()).alignment;
  expect(labelled.profile[1].chainage).toBeCloseTo(labelled.stationing.equations[0].chainage + 50, 6);
  expect(await page.getByRole('textbox', { name: 'Chainage' }).inputValue()).toBe('20+050.00');
  await bench.type('Chainage', '13+100');

  await bench.tab('Tables');
  const tables = bench.panel('tables');
  await tables.getByRole('radio', { name: 'Grade lines' }).click();
  for (const [row, figure, text] of [
    [0, 'Gradient', '12,5'],
    [1, 'Vertical radius', '4000'],
  ]) {
    await tables.getByTitle(`${figure}: click`).nth(row).click();
    await tables.getByRole('textbox', { name: figure }).fill(text);
    await page.keyboard.press('Enter');
  }
  const typed = await saved();
  const grades = new ProfileCurve(typed.alignment.profile);
  expect([grades.gradients[0], grades.curves[2].radius]).toEqual([
    expect.closeTo(0.0125, 9),
    expect.closeTo(4000, 3),
  ]);

  await bench.tab('Profile');
  const profile = bench.panel('profile');
  await profile.getByRole('button', { name: 'Pick a stretch' }).click();
  const plot = await profile.locator('.plot').boundingBox();
  const [, middle] = await middleOf(profile.locator('.plot'));
  await page.mouse.move(plot.x + 0.02 * plot.width, middle);
  await page.mouse.down();
  await page.mouse.move(plot.x + 0.4 * plot.width, middle, { steps: 2 });
  await page.mouse.up();
  await bench.menu('Line', 'Optimize the stretch’s profile');
  await bench.notice(/against “.*Loop.*”: −/);
  const regraded = await saved(2);
  expect([regraded.origin, regraded.alignment.plan]).toEqual([typed.id, typed.alignment.plan]);
  const [after, length] = [new ProfileCurve(regraded.alignment.profile), planLength(typed.alignment.plan)];
  const change = (from, to) =>
    max(range(from * length, to * length, 10), (at) => Math.abs(after.levelAt(at) - grades.levelAt(at)));
  expect(change(0.02, 0.4)).toBeGreaterThan(1);
  expect(change(0.41, 1)).toBeLessThan(1e-6);
  expect((await saved(0)).alignment).toEqual(alignment);
});

test('keys go to the tool, a line drawn backwards is turned round, and locks hold', async () => {
  const level = [
    [0, 100],
    ['end', 100],
  ];
  const old = lineOf([straight(5600)], level, { x: WEST_END[0], y: WEST_END[1], heading: 0 });
  const file = await hillProject(scratch('keys'), {
    alternatives: [{ id: 'old', name: 'Old', alignment: old, locks: [{ from: 500, to: 1500 }] }],
    stations: [{ x: 505_000, y: WEST_END[1] }],
    view: { styles: { ...BARE.styles, heights: { visible: false } } },
  });
  const bench = await open(file);
  const { page } = bench;
  const { handle, drag } = mouseOn(page);
  const at = (east, north) => [WEST_END[0] + east, WEST_END[1] + north];
  async function click(...points) {
    const pixels = await Promise.all(points.map((point) => bench.pixelOf(UTM_32, point)));
    for (const pixel of pixels) await page.mouse.click(...pixel);
  }
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  async function saved() {
    await bench.save();
    return readJson(file);
  }
  await bench.lineShown();
  const order = await bench.onMap((map) => map.getLayersOrder());
  expect(order.indexOf('stations')).toBeGreaterThan(order.indexOf('works'));

  await bench.tool('Edit the line');
  await drag(handle('straight').locator('.handle'), 0, -30);
  await bench.notice('This would move locked track: 0+500 – 1+500');
  await bench.screenshot('edit-locked');
  expect(await page.title()).not.toMatch(/^\*/);
  await page.getByRole('button', { name: 'Unlock it and make the edit' }).click();
  const [unlocked] = (await saved()).alternatives;
  expect([curves(unlocked.alignment).length, unlocked.locks]).toEqual([1, undefined]);
  await press('Control+z');

  await bench.tool('Draw a zone');
  await click(at(500, -400), at(1500, -400), at(1000, -1000), at(500, -400));
  await bench.panel('layers').getByText('No-go').waitFor();
  await click(at(3000, -400), at(4000, -400), at(3000, -1000), at(4000, -1000));
  await press('Enter');
  await page.getByRole('alert').getByText('crosses itself').waitFor();
  await press('Control+z', 'Delete', 'Backspace', 'Control+y');
  await click(at(3500, -1000));
  await press('Enter');
  await expect.poll(async () => (await saved()).zones, PATIENTLY).toHaveLength(2);
  const eastings = (await saved()).zones[1].rings[0].map(({ x }) => Math.round((x - WEST_END[0]) / 100));
  expect(eastings.sort()).toEqual([30, 35, 40]);

  await bench.panel('layers').getByText('Old', { exact: true }).click();
  await bench.tool('Draw a new line');
  await click([EAST_END[0] + 30, EAST_END[1]], at(4000, -900), at(3000, -300), at(2000, -900));
  await press('Delete', 'Control+z');
  await click(at(30, 0));
  await page.locator('.edit-readout').waitFor();
  await press('Delete');
  const { alternatives, zones } = await saved();
  expect([alternatives.length, zones.length]).toEqual([2, 2]);
  expect(alternatives[0]).toMatchObject({ alignment: old, locks: [{ from: 500, to: 1500 }] });
  const eastingsOf = ({ alignment }) => corners(alignment).map(({ x }) => x);
  expect(eastingsOf(alternatives[1])).toEqual([
    WEST_END[0],
    expect.closeTo(505_000, -2),
    expect.closeTo(EAST_END[0], 6),
  ]);

  const position = page.locator('[data-status=coordinates]');
  expect(await position.innerText()).toMatch(/\d/);
  await bench.menu('Edit', 'Reverse the line');
  expect(await position.innerText()).not.toMatch(/\d/);
  await page.getByRole('button', { name: 'Swap the start and the end' }).click();
  const reversed = await saved();
  expect([reversed.from, reversed.to]).toEqual([EAST_END, WEST_END]);
  expect(eastingsOf(reversed.alternatives[1])[0]).toBeCloseTo(EAST_END[0], 6);
});
