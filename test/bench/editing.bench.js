// One step of a drag on a 50 km line, in the real window: from the pointer's event to the page showing the verdict.
/* global window, document, addEventListener, MutationObserver */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { quantile } from 'd3-array';
import { launchChromium, Workbench } from '../e2e/workbench.js';

const MOVING_MS = 4000;
const SINGLE_STEPS = 11;
const PAUSE_MS = 120;
const QUANTITIES = { costs: { model: 'quantities' } };
const CASES = [
  ['franconia', 'bell', {}],
  ['tujunga', 'quantities', QUANTITIES],
  [
    'tujunga',
    'quantities, breaking sp119-iv-severe',
    { ...QUANTITIES, rules: { preset: 'sp119-iv-severe' } },
  ],
];

const folder = mkdtempSync(path.join(tmpdir(), 'zeroline-bench-'));
const cases = fileURLToPath(new URL('../../../shared/cases', import.meta.url));

/** Runs in the page. A step is over when the new cost, plan and profile are laid out. */
function watchSteps() {
  addEventListener('pointermove', ({ timeStamp }) => (window.movedAt = timeStamp), true);
  new MutationObserver(() => {
    document.querySelector('[data-panel=profile] .design').getBoundingClientRect();
    window.onStep?.(performance.now());
  }).observe(document.querySelector('[data-cost]'), { attributes: true });
}

/** The times between steps while the pointer keeps moving, and from a single move to its step. */
async function dragTimes(bench, handle) {
  const { page } = bench;
  const { x, y, width, height } = await handle.boundingBox();
  let moves = 0;
  const move = () => page.mouse.move(x + width / 2, y + height / 2 + 3.5 + ((++moves * 0.137) % 2));
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.keyboard.down('Alt');
  await move();
  // The map is painted once as a drag begins, which takes long without a graphics card.
  await bench.onMap(
    (map) => new Promise((done) => map.once('idle', () => setTimeout(done, 1000)).triggerRepaint()),
  );

  await page.evaluate(() => {
    window.ends = [];
    window.onStep = (now) => window.ends.push(now);
  });
  for (const start = performance.now(); performance.now() - start < MOVING_MS;) await move();
  const ends = await page.evaluate(() => window.ends);
  const periods = ends.slice(1).map((end, index) => end - ends[index]);

  const delays = [];
  for (let step = 0; step < SINGLE_STEPS; step++) {
    await page.waitForTimeout(PAUSE_MS);
    await page.evaluate(() => {
      window.delay = new Promise((done) => (window.onStep = (now) => done(now - window.movedAt)));
    });
    await move();
    delays.push(await page.evaluate(() => window.delay));
  }
  await page.keyboard.up('Alt');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  return [periods, delays];
}

/** The middle corner, from so close that the earthworks' footprint is drawn; or the middle vertex of the whole profile. */
async function select(bench, kind) {
  const handles = bench.page.locator(`[data-handle=${kind}]`);
  const handle = handles.nth((await handles.count()) >> 1);
  if (kind === 'corner') {
    const { x, y, width, height } = await handle.boundingBox();
    await bench.onMap(
      (map, [x, y]) => {
        const { left, top } = map.getCanvas().getBoundingClientRect();
        map.jumpTo({ center: map.unproject([x - left, y - top]), zoom: 14 });
      },
      [x + width / 2, y + height / 2],
    );
  }
  await handle.click({ force: true });
}

async function measure(browser, name, title, changes) {
  const written = JSON.parse(readFileSync(path.join(cases, `${name}.json`), 'utf8'));
  const dem = [written.dem].flat().map((file) => path.resolve(cases, file));
  const file = path.join(folder, 'case.json');
  writeFileSync(file, JSON.stringify({ ...written, dem, ...changes }));
  const bench = await Workbench.open(browser, path.join(folder, 'home'), file);
  try {
    await bench.onMap(() => true);
    await bench.menu('Line', 'Import a LandXML line…');
    await bench.chooseFile(path.join(cases, 'best-known', `${name}.xml`));
    await bench.lineShown();
    await bench.tool('Edit the line');
    await bench.page.evaluate(watchSteps);
    for (const [kind, what] of [
      ['corner', 'an intersection point'],
      ['vertex', 'a vertex'],
    ]) {
      await select(bench, kind);
      const times = await dragTimes(bench, bench.page.locator(`[data-handle=${kind}].selected`));
      const figures = times.flatMap((series) =>
        [0.5, 0.9].map((share) => quantile(series, share).toFixed(0)),
      );
      console.log(`| ${[`${name}: ${title}`, what, ...figures].join(' | ')} |`);
    }
  } finally {
    await bench.close();
  }
}

const browser = await launchChromium();
try {
  console.log(
    '| Line of 50 km | Dragging | Step, median ms | 90 % | Delay of one move, median ms | 90 % |\n| --- | --- | --: | --: | --: | --: |',
  );
  for (const [name, title, changes] of CASES) await measure(browser, name, title, changes);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
