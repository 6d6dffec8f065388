import { range, sum } from 'd3-array';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { distance } from '../../../shared/base/geometry';
import { Random } from '../../../shared/base/random';
import { costModelOf } from '../../../shared/cost/models';
import { appraise } from '../../../shared/evaluation/evaluation';
import { planSiteHaul } from '../../../shared/works/site-haul';
import { judgedUnder } from '../../support/cases';
import { lineOf, straight } from '../../support/problems';

/** The same as a linear program in which anything may go anywhere, so that it also tests which arcs are left out. */
function program(blocks, { pits, tips }, { step, borrow, spoil, perMetre }) {
  const [costs, rows] = [[], new Map()];
  const variable = (price, ...entries) => {
    costs.push(`+ ${price} v${costs.length}`);
    for (const [row, sign] of entries) rows.set(row, `${rows.get(row) ?? ''} ${sign} v${costs.length - 1}`);
  };
  blocks.forEach((block, at) => {
    const priceOf = (site) => site.price + perMetre * distance(site, block);
    variable(borrow, [`fit${at}`, '-']);
    pits.forEach((pit, index) => variable(priceOf(pit), [`fit${at}`, '-'], [`pit${index}`, '+']));
    for (const earth of ['fit', 'unfit']) {
      variable(spoil, [`${earth}${at}`, '+']);
      tips.forEach((tip, index) => variable(priceOf(tip), [`${earth}${at}`, '+'], [`tip${index}`, '+']));
      if (block.isCutOff || at + 1 === blocks.length) continue;
      variable(step, [`${earth}${at}`, '+'], [`${earth}${at + 1}`, '-']);
      variable(step, [`${earth}${at}`, '-'], [`${earth}${at + 1}`, '+']);
    }
  });
  const limits = (name, sites) =>
    sites.flatMap(({ capacity }, at) => (capacity < Infinity ? `${rows.get(name + at)} <= ${capacity}` : []));
  const balances = blocks.flatMap(({ surplus, unfit }, at) => [
    `${rows.get(`fit${at}`)} = ${surplus}`,
    `${rows.get(`unfit${at}`)} = ${unfit}`,
  ]);
  const all = [...balances, ...limits('pit', pits), ...limits('tip', tips)];
  return `Minimize\n${costs.join('\n')}\nSubject To\n${all.join('\n')}\nEnd`;
}

test('the haul with pits, tips and barriers is as cheap as HiGHS finds, and balances', async () => {
  const highs = await loadHighs();
  for (const seed of range(40)) {
    const random = new Random(seed, 0);
    const blocks = range(2 + random.below(seed < 36 ? 40 : 400)).map((at) => ({
      ...{ x: 400 * Math.sin(at / 9), y: 400 * Math.cos(at / 9) },
      surplus: random.below(4) === 0 ? 0 : Math.round(2000 * Math.sin(at / 5 + seed) + random.below(500)),
      unfit: random.below(3) === 0 ? random.below(600) : 0,
      isCutOff: random.below(12) === 0,
    }));
    const sitesOf = () =>
      range(random.below(4)).map(() => ({
        ...{ name: '', x: random.below(3000) - 1500, y: random.below(3000) - 1500, price: random.below(8) },
        capacity: [Infinity, 0, 3000, 20_000][random.below(4)],
      }));
    const sites = { pits: sitesOf(), tips: sitesOf() };
    const perMetre = random.below(5) / 1000;
    const prices = { perMetre, step: 50 * perMetre, borrow: random.below(20), spoil: random.below(12) };
    const { carried, borrowed, unfitTipped, fromPits, toTips } = planSiteHaul(blocks, sites, prices);

    const cost =
      sum(carried, Math.abs) * prices.step +
      sum(borrowed, (volume) => volume * (volume > 0 ? prices.borrow : -prices.spoil)) +
      sum(unfitTipped) * prices.spoil +
      sum([...fromPits, ...toTips], ({ site, volume, metres }) => volume * (site.price + metres * perMetre));
    expect(cost).toBeCloseTo(highs.solve(program(blocks, sites, prices)).ObjectiveValue, 3);
    const volumeOf = (trips, test) => sum(trips.filter(test), ({ volume }) => volume);
    blocks.forEach(({ surplus, unfit, isCutOff }, at) => {
      const isHere = ({ block }) => block === at;
      const arriving = surplus + unfit + (carried[at - 1] ?? 0) + borrowed[at] + volumeOf(fromPits, isHere);
      expect(carried[at] + unfitTipped[at] + volumeOf(toTips, isHere)).toBeCloseTo(arriving, 6);
      if (isCutOff) expect(carried[at]).toBe(0);
    });
    for (const site of [...sites.pits, ...sites.tips])
      expect(volumeOf([...fromPits, ...toTips], (trip) => trip.site === site)).toBeLessThanOrEqual(
        site.capacity + 1e-6,
      );
  }
});

const section = { formationWidth: 7, fillSlope: 1.5, cutSlope: 1 };
const level = lineOf([straight(1000)]);
const BANK = 7 * 2 + 1.5 * 4;

test('a bank empties the cheap pit, and takes the rest from the next', () => {
  const pits = [
    { name: 'Small', x: 500, y: 0, price: 1, capacity: 5000 },
    { name: 'Large', x: 500, y: 0, price: 3 },
    { name: 'Far', x: 500, y: 90_000, price: 0 },
  ];
  const { quantities, breakdown } = judgedUnder({ section, pits }, () => -2, level);
  expect(quantities.pits.map(({ volume }) => Math.round(volume))).toEqual([5000, 1000 * BANK - 5000, 0]);
  expect(breakdown.byItem.borrow).toBeCloseTo(5000 + 3 * 15_000, 4);
  expect(quantities.haul / (1000 * BANK * 0.25)).toBeCloseTo(1, 2);
});

test('a tunnel parts the haul and gives its muck at both portals', () => {
  // A cutting, a tunnel of 200 m, and a bank that could use both.
  const heightAt = (x) => (x < 400 ? 3 : x < 600 ? 60 : -6);
  const costs = { model: 'quantities', bulking: 1, reusable: 1 };
  const [cut, fill, muck] = [400 * 30, 400 * 96, 200 * 50];
  const under = (haulage) => judgedUnder({ section, costs, haulage }, heightAt, level).quantities;
  expect(under({ tunnelFace: 50 })).toMatchObject({
    muckVolume: expect.closeTo(muck, 4),
    spoilVolume: expect.closeTo(cut + muck / 2, 4),
    borrowVolume: expect.closeTo(fill - muck / 2, 4),
  });
  expect(under({ tunnelFace: 50, longestTunnel: 200 })).toMatchObject({
    spoilVolume: 0,
    borrowVolume: expect.closeTo(fill - cut - muck, 4),
  });
  expect(under(undefined).borrowVolume).toBeCloseTo(fill - cut, 4);
});

test('only a long bridge parts the haul', () => {
  const spoilOver = (span) =>
    judgedUnder(
      { section, haulage: {}, costs: { model: 'quantities', reusable: 1 } },
      (x) => (x < 400 ? 3 : x < 400 + span ? -60 : -6),
      level,
    ).quantities.spoilVolume;
  expect([spoilOver(80), spoilOver(120)]).toEqual([0, expect.closeTo(400 * 30 * 1.1, 4)]);
});

test('earth is worth what the pit in use delivers it for', () => {
  const pits = [
    { x: 0, y: 0, price: 1, capacity: 5000 },
    { x: 0, y: 0, price: 4 },
  ];
  const { problem, ground } = judgedUnder({ section, pits }, () => -2, level);
  const { line, price } = appraise(level, problem, ground);
  const values = costModelOf(problem).earthMarket.valuesAlong({ line, problem, ...price });
  values.forEach((value, index) => expect(Math.abs(value - 4 - 0.0015 * line.x[index])).toBeLessThan(0.05));
});
