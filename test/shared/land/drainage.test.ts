import { describe, expect, test } from 'vitest';
import { networkOf } from '../../../shared/land/rivers/derive-network';
import { RiverProbe } from '../../../shared/land/rivers/river-probe';
import { isSideChannel, nodeNear } from '../../../shared/land/rivers/rivers';
import { risingFit } from '../../../shared/land/rivers/stream-beds';
import { generateTerrain } from '../../../shared/terrain/diamond-square';
import { GridGround } from '../../../shared/terrain/grid-ground';
import { riversOf, streamAt } from '../../support/rivers';
import { landscape } from '../../support/search';

/** It falls 1 in 100 to the north. Its sides are steep enough to drain straight to its axis. */
const valley = (x, y) => 200 + Math.abs(x) / 20 - y / 100;
const onValley = (heightAt = valley, edits = undefined) => riversOf(landscape(4000, 6000, heightAt), edits);
/** All of the valley south of there, in km². */
const catchmentAt = (y) => (4 * (y + 3000)) / 1000;
const expectWithin = (share, actual, expected) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

describe('in a straight valley', () => {
  const rivers = onValley();

  test.each([-2000, 0, 2500])(
    'the stream at %i drains all that lies above, and floods by the regional curve',
    (y) => {
      const stream = streamAt(rivers, 0, y);
      expect(Math.abs(stream.x)).toBeLessThanOrEqual(10);
      expectWithin(0.02, stream.catchment, catchmentAt(y));
      expectWithin(0.02, stream.discharge, 3 * catchmentAt(y) ** 0.75);
      expect(Math.abs(stream.bed - valley(0, y))).toBeLessThan(0.7);
    },
  );

  test('the sides have no stream', () => expect(streamAt(rivers, 1000, 0)).toBeUndefined());

  test('the flood is as deep as Manning has it, and level across the valley', () => {
    const discharge = 3 * catchmentAt(0) ** 0.75;
    const depth = ((0.04 * discharge) / (2.375 * Math.sqrt(discharge)) / Math.sqrt(0.01)) ** 0.6;
    const floodAt = (x) => new RiverProbe(rivers).plainFloodAt(x, 0, valley(x, 0));
    const bounded = Math.max(depth, 0.4 * discharge ** 0.3);
    expect(Math.abs(floodAt(50) - valley(0, 0) - bounded)).toBeLessThan(0.7);
    // The river falls 0.2 m in a cell.
    expect(Math.abs(floodAt(-50) - floodAt(50))).toBeLessThan(0.25);
    expect(floodAt(300)).toBe(-Infinity);
  });

  test('the regional figures are the user’s', () => {
    const { catchment, discharge } = streamAt(onValley(valley, { floodFactor: 7, floodExponent: 0.5 }), 0, 0);
    expect(discharge).toBeCloseTo(7 * Math.sqrt(catchment), 3);
  });
});

test.each([
  ['a false dam', (x, y) => valley(x, y) + (Math.abs(y) < 100 ? Math.max(0, 25 - Math.abs(x) / 21) : 0)],
  ['a pit', (x, y) => valley(x, y) - (Math.hypot(x, y) < 200 ? 15 : 0)],
  ['a void', (x, y) => (Math.hypot(x, y) < 300 ? NaN : valley(x, y))],
  ['a lake', (x, y) => (y < 0 ? Math.max(200, valley(x, y) - 20) : valley(x, y))],
])('a river passes %s with all its water, and its bed below is the valley’s', (_, heightAt) => {
  const stream = streamAt(onValley(heightAt), 0, 2000);
  expectWithin(0.02, stream.catchment, catchmentAt(2000));
  expect(Math.abs(stream.bed - valley(0, 2000))).toBeLessThan(0.7);
});

test('a false dam does not flood the valley above it', () => {
  const dammed = (x, y) => valley(x, y) + (Math.abs(y - 1000) < 100 ? Math.max(0, 25 - Math.abs(x) / 21) : 0);
  const flood = new RiverProbe(onValley(dammed)).plainFloodAt(30, 0, valley(30, 0));
  expect(flood - valley(0, 0)).toBeLessThan(3);
});

test('the sea has no channels, and a river reaches it', () => {
  const rivers = onValley((x, y) => (y > 1000 ? 190 : valley(x, y)));
  expectWithin(0.03, streamAt(rivers, 0, 700).catchment, catchmentAt(700));
  const { network, discharge } = rivers;
  expect(discharge.filter((flood, node) => flood > 0 && network.y[node] > 1300)).toHaveLength(0);
});

test('a dead level plain has no streams and no flood', () => {
  expect(onValley(() => 50).discharge.some((flood) => flood > 0)).toBe(false);
});

test('in lidar, a stream goes through a road bank, and not round its end', () => {
  const frame = { west: -1000, south: -1500, cellSize: 4, columns: 501, rows: 751 };
  // The road falls to the east, where it leaves its bank 130 m from the stream.
  const bank = (x, y) => 208 - x / 100 - Math.max(0, Math.abs(y) - 5) / 1.5;
  const rivers = riversOf(GridGround.from(frame, (x, y) => Math.max(valley(x, y), x < 300 ? bank(x, y) : 0)));
  const stream = streamAt(rivers, 100, 0);
  expect(Math.abs(stream.x)).toBeLessThan(20);
  expectWithin(0.03, stream.catchment, 3);
});

test('a mapped river takes the place of the derived one beside it', () => {
  const mapped = [[-3000, 3000].map((y) => ({ x: 130, y }))];
  const rivers = onValley(valley, { mapped });
  const stream = streamAt(rivers, 0, 1000);
  expect(stream.x).toBe(130);
  expectWithin(0.05, stream.catchment, catchmentAt(1000));
});

describe('a river that enters across the edge', () => {
  test('is flagged, and one that rises within is not', () => {
    expect(streamAt(onValley(), 0, 0).isCutOff).toBe(true);
    const ringed = (x, y) => valley(x, y) - Math.max(0, Math.abs(x) - 1700, -y - 2700) / 2;
    expect(streamAt(onValley(ringed), 0, 0).isCutOff).toBe(false);
  });

  test('takes a typed catchment, and keeps what it gathers further down', () => {
    const rivers = onValley(valley, { catchments: [{ x: 40, y: 0, area: 500 }] });
    expect(streamAt(rivers, 0, 0)).toMatchObject({ isCutOff: false });
    expect(streamAt(rivers, 0, 0).catchment).toBeCloseTo(500, 0);
    expect(streamAt(rivers, 0, 2000).catchment).toBeCloseTo(508, 0);
  });
});

test('a false stream has no flood, and an edit far from any stream is reported', () => {
  const stray = { x: 1500, y: 0 };
  const rivers = onValley(valley, { falseStreams: [{ x: 0, y: 0 }, stray] });
  expect([-2000, 2000].map((y) => streamAt(rivers, 0, y).discharge)).toEqual([0, 0]);
  expect(rivers.strayEdits).toEqual([stray]);
});

test('where a river can pass an island on either side, the other side takes a share of its flood', () => {
  // Two arms, 600 m apart, part below a basin of 70 km². The western one has a sill of 20 cm.
  const apart = (y) => Math.max(0, 300 - Math.abs(y - 4000) / 3);
  const braided = (x, y) =>
    100 +
    Math.abs(Math.abs(x) - apart(y)) / 50 -
    Math.min(y, 3000) / 200 +
    (x < 0 && apart(y) > 250 ? 0.2 : 0);
  const frame = { west: -4000, south: -6000, cellSize: 50, columns: 161, rows: 241 };
  const rivers = riversOf(GridGround.from(frame, braided));
  const [west, east] = [-300, 300].map((x) => nodeNear(rivers.network, { x, y: 4000 }, 'largest'));
  expect([west, east].map((node) => isSideChannel(rivers, node))).toEqual([true, false]);
  expectWithin(0.1, rivers.discharge[west], rivers.discharge[east] / 2);
});

test.each([1, 2, 3])('on generated hills no water is lost and no bed rises, seed %i', (seed) => {
  const { frame, heights } = generateTerrain({ size: 257, seed, cellSize: 40 });
  const { count, next, catchment, bed } = networkOf(new GridGround(frame, heights));
  const inflow = new Float64Array(count);
  const faults = [];
  for (let node = count - 1; node >= 0; node--) {
    if (inflow[node] > catchment[node] + 1e-3 || bed[next[node]] > bed[node] || next[node] >= node)
      faults.push(node);
    if (next[node] >= 0) inflow[next[node]] += catchment[node];
  }
  expect(count).toBeGreaterThan(500);
  expect(faults).toEqual([]);
});

test('a bed ignores a bump, and keeps a steady rise', () => {
  expect(risingFit([1, 2, 30, 30, 3, 4])).toEqual([1, 2, 3, 3, 3, 4]);
});

test('a cached network is the same one, without a reading of the terrain', () => {
  const kept = new Map();
  const cache = () => ({ read: (key) => kept.get(key), write: (key, bytes) => kept.set(key, bytes.slice()) });
  const first = networkOf(Object.assign(landscape(4000, 6000, valley), { cache: cache() }));
  const again = networkOf({ bounds: landscape(4000, 6000, valley).bounds, cellSize: 20, cache: cache() });
  expect(again.count).toBe(first.count);
  expect(Buffer.from(again.bytes).equals(first.bytes)).toBe(true);
});
