// What the walk may do. A step returns false if it could not be taken as things stand.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { planLength } from '../../../shared/alignment/plan';
import { readLandXml } from '../../../shared/exchange/landxml/read-landxml';
import { EAST_END, PATIENTLY, WEST_END } from '../fixtures';
import { readPanels, withoutLook } from './checks';

const MOST_LINES = 5;

const layerNames = ({ bench }) => bench.panel('layers').locator('.tree-row .name');
const hasRoom = async (walker) => (await walker.document()).alternatives.length < MOST_LINES;
const addingLine = (step) => async (walker) => (await hasRoom(walker)) && step(walker);
const search = (name) => addingLine((walker) => walker.command('Line', name));

async function typePrice(walker) {
  await walker.show('Prices', 'prices');
  const field = walker.bench
    .panel('prices')
    .getByRole('textbox', { name: /^(Track|Cut|Tunnel)$/ })
    .last();
  await field.fill(walker.oneOf(['9000', '28000', '40000']));
  await field.press('Enter');
}

function drawing(key, pointsOf) {
  return async (walker) => {
    const before = await walker.document();
    await walker.draw(key, pointsOf(walker));
    await walker.changedFrom(before);
    await walker.settle();
    await walker.bench.tool('Pan and select');
  };
}

function triangle(walker) {
  const [x, y] = walker.place();
  return [
    [x, y],
    [x + 900, y],
    [x + 400, y + 900],
    [x, y],
  ];
}

async function sweep(walker, { stops }) {
  const panel = await walker.show('Sweep', 'sweep');
  await panel.getByRole('radio', { name: 'Gradient' }).check();
  for (const [label, text] of Object.entries({ from: '20', to: '30', step: '10' }))
    await walker.bench.type(label, text);
  await panel.getByRole('button', { name: 'Sweep', exact: true }).click();
  if (stops) await walker.press('Control+.');
  await walker.settle();
}

async function clickSweepPoint(walker) {
  const panel = await walker.show('Sweep', 'sweep');
  if ((await panel.locator('.chart').count()) === 0) await sweep(walker, { stops: false });
  const count = await panel.locator('.dot').count();
  if (count === 0) return false;
  const dot = panel.locator('.dot').nth(walker.random.below(count));
  await dot.click();
  await dot.and(panel.locator('[aria-pressed=true]')).waitFor();
  return true;
}

/** The Prices panel, with the cost model that knows rivers and geology. */
async function quantityPrices(walker) {
  const panel = await walker.show('Prices', 'prices');
  await panel.getByLabel('Cost model').selectOption('quantities');
  return panel;
}

const riverSettings = async (walker) => (await quantityPrices(walker)).locator('[data-rivers]');

/** Picks the stream of one of the line's openings, and switches it off or types its catchment. */
async function editStream(walker) {
  await (await riverSettings(walker)).getByRole('checkbox').check();
  await walker.settle();
  const tables = await walker.show('Tables', 'tables');
  if (!(await walker.clickOne(tables.getByRole('radio', { name: 'Openings' })))) return;
  const names = await tables.locator('tbody td:first-child').allInnerTexts();
  if (names.length === 0) return;
  const name = walker.oneOf(names);
  await tables.getByRole('cell', { name, exact: true }).click();
  const form = walker.bench.panel('properties').locator('[data-stream]');
  await form.getByText(name, { exact: true }).waitFor();
  await walker.settle();
  if (walker.random.next() < 0.5) await walker.clickOne(form.getByRole('button', { name: /^Switch / }));
  else if (await form.getByRole('textbox').count())
    await walker.bench.type('True catchment', walker.oneOf(['3', '250']));
}

/** Each with its weight. */
export const STEPS = {
  optimize: [2, search('Optimize')],
  refine: [1, search('Optimize from this line')],
  profileOnly: [1, search('Optimize only the profile')],
  repair: [2, search('Repair all violations')],
  stopAtOnce: [
    1,
    addingLine(async (walker) => {
      await walker.press('Control+Enter');
      await walker.press('Control+.');
    }),
  ],
  priceDuringSearch: [
    1,
    addingLine(async (walker) => {
      await walker.press('Control+Enter');
      await typePrice(walker);
    }),
  ],
  corridorMap: [0.5, (walker) => walker.command('Line', 'Corridor map')],
  copy: [2, addingLine((walker) => walker.command('Edit', 'Copy the line'))],
  reverse: [1, (walker) => walker.command('Edit', 'Reverse the line')],
  import: [
    2,
    addingLine(async (walker) => {
      const { length } = (await walker.document()).alternatives;
      await walker.command('Line', 'Import a LandXML line…');
      await walker.bench.chooseFile(walker.oneOf(walker.files.lines));
      await expect
        .poll(async () => (await walker.document()).alternatives.length, PATIENTLY)
        .toBe(length + 1);
    }),
  ],
  export: [
    2,
    async (walker) => {
      const { name, length } = await readPanels(walker);
      if (!(await walker.command('Line', 'Export…'))) return false;
      const { bench } = walker;
      await bench.dialog.getByText(`Export “${name}”`).waitFor();
      await bench.dialog.getByLabel('Format').selectOption('LandXML 1.2 (.xml)');
      await bench.answer('Export…');
      const file = walker.files.fresh('xml');
      await bench.chooseFile(file);
      await bench.notice(`Wrote ${file}`);
      const written = readLandXml(readFileSync(file, 'utf8'), file);
      expect(Math.abs(planLength(written.alignment.plan) - length)).toBeLessThan(5.01);
    },
  ],

  drawLine: [1, addingLine(drawing('d', (walker) => [WEST_END, walker.place(503_000, 504_600), EAST_END]))],
  fitSketch: [
    1,
    addingLine(drawing('f', (walker) => [WEST_END, walker.place(503_000, 504_600), EAST_END, EAST_END])),
  ],
  drawZone: [1, drawing('n', triangle)],
  drawGeology: [0.7, drawing('g', triangle)],
  drawRoad: [
    0.5,
    drawing('c', (walker) => {
      const [x] = walker.place();
      return [
        [x, 5_502_000],
        [x + 300, 5_505_500],
        [x + 300, 5_505_500],
      ];
    }),
  ],
  placeVia: [0.5, drawing('p', (walker) => [walker.place()])],
  placeStation: [0.3, drawing('s', (walker) => [walker.place()])],
  placePit: [0.4, drawing('b', (walker) => [walker.place()])],
  placeTip: [0.4, drawing('t', (walker) => [walker.place()])],
  editGrade: [
    2,
    async (walker) => {
      const panel = await walker.show('Tables', 'tables');
      if (!(await walker.clickOne(panel.getByRole('radio', { name: /^Grade/ })))) return false;
      const cells = panel.locator('tbody').getByRole('button');
      if (!(await walker.clickOne(cells))) return false;
      const field = panel.locator('input:focus');
      if (!(await field.count())) return false;
      await field.fill(
        String(Math.round(parseFloat((await field.inputValue()).replace(/\s/g, '')) || 0) + 1),
      );
      await walker.page.keyboard.press('Enter');
      await walker.press('Escape');
    },
  ],

  sweep: [0.5, (walker) => sweep(walker, { stops: walker.random.next() < 0.5 })],
  front: [
    0.3,
    async (walker) => {
      await quantityPrices(walker);
      return walker.command('Line', 'Find the trade-off front');
    },
  ],
  chooseTrain: [
    0.7,
    async (walker) => {
      const settings = (await walker.show('Prices', 'prices')).locator('[data-train]');
      if (!(await settings.getByRole('combobox').count())) await settings.getByRole('heading').click();
      await settings.getByRole('combobox').selectOption(walker.oneOf(['none', 'regional', 'freight']));
    },
  ],
  preview: [5, clickSweepPoint],
  keepPreview: [
    6,
    addingLine(async (walker) => {
      const panel = await walker.show('Sweep', 'sweep');
      return walker.clickOne(panel.getByRole('button', { name: /^Keep / }));
    }),
  ],

  pickLayer: [2, (walker) => walker.clickOne(layerNames(walker))],
  pickLine: [
    4,
    (walker) => walker.clickOne(layerNames(walker).filter({ has: walker.page.locator('.lucide-route') })),
  ],
  pickColumn: [
    3,
    async (walker) =>
      walker.clickOne((await walker.show('Alternatives', 'alternatives')).locator('th .name')),
  ],
  removeColumn: [
    2,
    async (walker) =>
      walker.clickOne(
        (await walker.show('Alternatives', 'alternatives')).getByRole('button', { name: 'Remove' }),
      ),
  ],
  removePicked: [2, (walker) => walker.command('Layer', 'Remove')],
  reorder: [1, (walker) => walker.command('Layer', walker.oneOf(['Move up', 'Move down']))],
  hideOrShow: [
    1,
    (walker) =>
      walker.clickOne(
        walker.bench
          .panel('layers')
          .getByRole('checkbox', { name: /^Show (?!Contours|Hillshade|Slope|Heights)/ }),
      ),
  ],
  rename: [
    2,
    async (walker) => {
      const field = walker.bench.panel('properties').getByRole('textbox', { name: 'Name' });
      if (!(await field.count())) return false;
      await field.fill(walker.oneOf(['', 'Line 1', 'North', ' Южный ']));
      await field.press(walker.oneOf(['Enter', 'Enter', 'Tab', 'Escape']));
    },
  ],

  price: [2, typePrice],
  currency: [
    1,
    async (walker) => {
      const field = (await walker.show('Prices', 'prices')).getByLabel('Currency label');
      if (!(await field.count())) return false;
      await field.fill(walker.oneOf(['EUR', 'CHF']));
      await field.press('Enter');
    },
  ],
  costModel: [
    1,
    async (walker) => {
      await (
        await walker.show('Prices', 'prices')
      )
        .getByLabel('Cost model')
        .selectOption({ index: walker.oneOf([0, 1]) });
    },
  ],
  turnRivers: [1, async (walker) => (await riverSettings(walker)).getByRole('checkbox').click()],
  editStream: [2, editStream],
  layerGround: [
    1,
    async (walker) => {
      const settings = (await quantityPrices(walker)).locator('[data-geology]');
      await settings
        .locator('details')
        .first()
        .evaluate((details) => (details.open = true));
      await settings.getByRole('checkbox').click();
    },
  ],
  editLayers: [
    1,
    async (walker) =>
      walker.clickOne(
        (await walker.show('Prices', 'prices')).getByRole('button', { name: /^(Add a layer|Remove layer)/ }),
      ),
  ],
  ruleSet: [
    0.7,
    async (walker) => {
      const field = (await walker.show('Optimize', 'optimize')).getByLabel('Rule set');
      const values = await field
        .locator('option:enabled')
        .evaluateAll((options) => options.map(({ value }) => value));
      await field.selectOption(walker.oneOf(values.slice(0, 8)));
    },
  ],
  gradient: [
    2,
    async (walker) => {
      await walker.show('Rules', 'rules');
      await walker.bench.type('Ruling gradient', walker.oneOf(['18', '25', '30']));
    },
  ],
  moveEnd: [
    1,
    async (walker) => {
      await walker.show('Optimize', 'optimize');
      await walker.bench.type(
        'End: Northing',
        walker.oneOf([String(EAST_END[1]), String(EAST_END[1] + 200)]),
      );
    },
  ],

  undo: [3, (walker) => walker.press('Control+z')],
  redo: [1, (walker) => walker.press('Control+y')],
  reopen: [
    0.7,
    async (walker) => {
      const { bench, page } = walker;
      await walker.clickOne(page.getByRole('button', { name: 'Back to the selected line' }));
      const seen = async () => {
        const { name, cost, length, violations, stale } = await readPanels(walker);
        return { name, cost, length, violations, stale, ...withoutLook(await walker.document()) };
      };
      const before = await seen();
      await bench.save();
      await walker.settle();
      await bench.menu('Project', 'Close project');
      await page.getByRole('button', { name: /^hills / }).click();
      await bench.onMap(() => true);
      await walker.settle();
      expect(await seen()).toEqual(before);
    },
  ],
};
