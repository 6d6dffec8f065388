// One step of a drag on a 50 km line, in the real window: from the pointer's event to the page showing the verdict.
/* global window, document, addEventListener, MutationObserver */
import { setTimeout as sleep } from 'node:timers/promises';
import { cross, median, quantile, range } from 'd3-array';
import { launchChromium, Workbench } from '../e2e/workbench.js';
import { refereeTimes } from './referee-times.js';
import { reference, referenceCases, scratch } from './timed-search.js';

const MOVING_MS = 4000;
const MOVES_A_SECOND = 60;
/** The pointer goes to and fro over this many pixels: some 40 m in plan, and up to 90 m of level. */
const SWEEP_PIXELS = 10;
const PIXELS_A_MOVE = 0.7;
const SINGLE_STEPS = 21;
const PAUSE_MS = 120;
/** Switches snapping off, so that every move changes the line. */
const ALT = 1;

/** Land as an imported layer would give it: round woods of 40 points, 2 km apart, all over franconia. */
const WOODS = cross(range(20), range(15), (column, row) => ({
  kind: 'priced',
  price: 100,
  rings: [
    range(40).map((point) => [
      Math.round(648_000 + 2000 * column + 500 * Math.cos((point * Math.PI) / 20)),
      Math.round(5_508_000 + 2000 * row + 500 * Math.sin((point * Math.PI) / 20)),
    ]),
  ],
}));
const QUANTITIES = { costs: { model: 'quantities' } };
const CASES = [
  ['franconia', 'bell', {}],
  ['franconia', `bell, among ${WOODS.length} zones`, { zones: WOODS }],
  ['tujunga', 'quantities, without rivers', { ...QUANTITIES, rivers: false }],
  ['tujunga', 'quantities', QUANTITIES],
  [
    'tujunga',
    'quantities, breaking sp119-iv-severe',
    { ...QUANTITIES, rules: { preset: 'sp119-iv-severe' } },
  ],
];

const cases = referenceCases();

/** Runs in the page. A step is over when the new cost, plan and profile are laid out. */
function watchSteps() {
  addEventListener('pointermove', ({ timeStamp }) => (window.movedAt = timeStamp), true);
  new MutationObserver(() => {
    document.querySelector('[data-panel=profile] .design').getBoundingClientRect();
    window.onStep?.(performance.now());
  }).observe(document.querySelector('[data-cost]'), { attributes: true });
}

/** Playwright copies every request's body to itself, which no user's window does. It has no public switch for that. */
const stopInspectingRequests = (page) =>
  page._connection.toImpl(page).delegate._mainFrameSession._client.send('Network.disable');

/** The times between steps while the pointer keeps moving, and from a single move to its step. */
async function dragTimes(bench, handle) {
  const { page } = bench;
  const { x, y, width, height } = await handle.boundingBox();
  // Playwright's own moves each run several scripts in the page, and wait for it.
  const input = await page.context().newCDPSession(page);
  let moves = 0;
  const move = () =>
    input.send('Input.dispatchMouseEvent', {
      ...{ type: 'mouseMoved', button: 'left', buttons: 1, modifiers: ALT, x: x + width / 2 },
      y: y + height / 2 + 4 + Math.abs(((++moves * PIXELS_A_MOVE) % (2 * SWEEP_PIXELS)) - SWEEP_PIXELS),
    });
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await move();
  // The map is painted once as a drag begins, which takes long without a graphics card.
  await bench.onMap(
    (map) => new Promise((done) => map.once('idle', () => setTimeout(done, 1000)).triggerRepaint()),
  );

  await page.evaluate(() => {
    window.ends = [];
    window.onStep = (now) => window.ends.push(now);
  });
  const start = performance.now();
  for (const due of range(0, MOVING_MS, 1000 / MOVES_A_SECOND)) {
    await sleep(Math.max(0, start + due - performance.now()));
    void move();
  }
  const ends = await page.evaluate(() => window.ends);
  const periods = ends.slice(1).map((end, index) => end - ends[index]);

  const delays = [];
  for (let step = 0; step < SINGLE_STEPS; step++) {
    await sleep(step === 0 ? 1000 : PAUSE_MS);
    await page.evaluate(() => {
      window.delay = new Promise((done) => (window.onStep = (now) => done(now - window.movedAt)));
    });
    await move();
    delays.push(await page.evaluate(() => window.delay));
  }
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
  const { written } = cases.find((each) => each.name === name);
  const bench = await Workbench.open(
    browser,
    scratch('home'),
    scratch('case.json', { ...written, ...changes }),
  );
  try {
    await bench.onMap(() => true);
    await bench.menu('Line', 'Import a LandXML line…');
    await bench.chooseFile(reference(`cases/best-known/${name}.xml`));
    await bench.lineShown();
    await bench.tool('Edit the line');
    await bench.page.evaluate(watchSteps);
    await stopInspectingRequests(bench.page);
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
}
console.log(
  `\nPeer: the referee checks and prices franconia once in ${median(refereeTimes('franconia')).toFixed(0)} ms.`,
);
