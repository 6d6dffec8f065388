import { bisectLeft } from 'd3-array';
import type { ForcedWorks } from '../../alignment/alignment';
import { costModelOf } from '../../cost/models';
import type { Crossing, Water } from '../../land/land';
import type { Problem, Via } from '../../problem/problem';
import { tunnelDepthOf } from '../../rules/rules';
import { exposureAt, highGroundOf, type HighGround } from './high-ground';

/** The cost model as the search sees it: a price per metre that depends only on the place and the level. */
export interface SearchPrices {
  /** By height over the ground: a table for each class of cross slope, then one for each passage, and for each tolerance of a via's level. */
  tables: Float32Array;
  passages: Passage[];
  /** The first of the passages over floods and then over channels, as a table; 0 if rivers are off. */
  firstFloodTable: number;
  levelTolerances: number[];
  /** Its tables come after all others. Absent without a snow line and a highest level. */
  highGround?: HighGround;
  seesCrossSlope: boolean;
  perRadian: number;
  perMetreOfRise: number;
  /** The least and the greatest ordinary price of a metre. They set the scale of penalties and temperatures. */
  cheapest: number;
  dearest: number;
}

/** How the line must pass water, a road or a railway: at least `above` over it, or `below` under it. */
export interface Passage {
  above: number;
  below: number;
  overWater: boolean;
}

/** Extra price for height and for depth, which shortens bridges and tunnels that came out too long. */
export interface Aversion {
  bridge: number;
  tunnel: number;
}

export const SLOPE_CLASSES = 10;
const SLOPE_CLASS_WIDTH = 0.14;

/** Further from the ground, a level takes the price at this height. */
export const TABULATED_HEIGHT = 250;
const TABLE_STEP = 0.25;
const TABLE_LENGTH = (2 * TABULATED_HEIGHT) / TABLE_STEP + 2;

/** The search's ground is not exact, so it keeps this far under the highest bridge. */
const BRIDGE_HEIGHT_MARGIN = 3;
/** Enough to outweigh a climb that falls short, in the short gorges where a line stands too high. */
const TOO_HIGH_FACTOR = 8;
/** At an aversion of one, this height or depth doubles the price. */
const AVERSION_HEIGHT = 50;
/** Each metre of missing clearance costs this many times the dearest line, up to `MOST_MISSING` metres. */
const MISSING_CLEARANCE_FACTOR = 3;
const MOST_MISSING = 30;
/** One step of line stands for a via point, so its price for each metre off the level is steep. */
const MISSED_LEVEL_FACTOR = 25;

/** The heights over the ground that the search tells apart, for clearing a flood and for clearing a channel. */
const FLOOD_HEIGHTS = [-2, -1, 0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 12];
const CHANNEL_HEIGHTS = [0, 2, 3, 4, 5, 6, 7, 9, 12];

const heightOfEntry = (index: number): number => (index % TABLE_LENGTH) * TABLE_STEP - TABULATED_HEIGHT;

/** The classes are finest on gentle ground, and end at about 58°. */
export function slopeClassOf(slope: number): number {
  return Math.min(SLOPE_CLASSES - 1, (Math.sqrt(slope) / SLOPE_CLASS_WIDTH + 0.5) | 0);
}

export function slopeOfClass(slopeClass: number): number {
  return (slopeClass * SLOPE_CLASS_WIDTH) ** 2;
}

export function tableCount({
  passages,
  levelTolerances,
  highGround,
}: Pick<SearchPrices, 'passages' | 'levelTolerances' | 'highGround'>): number {
  return SLOPE_CLASSES + passages.length + levelTolerances.length + (highGround?.copies.length ?? 0);
}

/** The table that one for high ground is a copy of; any other is its own. */
export function plainTableOf({ passages, levelTolerances, highGround }: SearchPrices, table: number): number {
  return highGround?.copies[table - tableCount({ passages, levelTolerances })]?.of ?? table;
}

/** The table that prices a level by its distance from the via point's. */
export function tableForVia({ passages, levelTolerances }: SearchPrices, via: Via): number {
  return SLOPE_CLASSES + passages.length + levelTolerances.indexOf(via.levelTolerance);
}

function passageOf(obstacle: Water | Crossing): Passage {
  if ('clearance' in obstacle) return { above: obstacle.clearance, below: Infinity, overWater: true };
  return { above: obstacle.above ?? Infinity, below: obstacle.below ?? Infinity, overWater: false };
}

function indexOfPassage(passages: readonly Passage[], { above, below, overWater }: Passage): number {
  return passages.findIndex(
    (other) => other.above === above && other.below === below && other.overWater === overWater,
  );
}

export function tableFor({ passages }: SearchPrices, obstacle: Water | Crossing): number {
  return SLOPE_CLASSES + indexOfPassage(passages, passageOf(obstacle));
}

/** The table for keeping `above` over the ground, for a flood or over a channel. A later table asks for more. */
export function tableForFlood({ firstFloodTable }: SearchPrices, above: number, overWater: boolean): number {
  const heights = overWater ? CHANNEL_HEIGHTS : FLOOD_HEIGHTS;
  const place = Math.min(heights.length - 1, bisectLeft(heights, above));
  return firstFloodTable + (overWater ? FLOOD_HEIGHTS.length : 0) + place;
}

/** What a table asks for a flood or a channel, if it is one of theirs. */
export function floodPassageOf(
  { firstFloodTable, passages }: SearchPrices,
  table: number,
): Passage | undefined {
  return firstFloodTable > 0 && table >= firstFloodTable ? passages[table - SLOPE_CLASSES] : undefined;
}

/** A line may also pass under, in a tunnel. */
function floodPassages({ rivers, rules }: Problem): Passage[] {
  if (!rivers) return [];
  const depth = tunnelDepthOf(rules);
  return [
    ...FLOOD_HEIGHTS.map((above) => ({ above, below: depth, overWater: false })),
    ...CHANNEL_HEIGHTS.map((above) => ({
      above,
      below: Math.max(depth, rivers.riverCover),
      overWater: true,
    })),
  ];
}

/** The price of one metre of line. It rises steeply at heights that the rules forbid. */
export function priceAt({ tables }: SearchPrices, table: number, height: number): number {
  const inside =
    height < -TABULATED_HEIGHT ? -TABULATED_HEIGHT : height > TABULATED_HEIGHT ? TABULATED_HEIGHT : height;
  const place = (inside + TABULATED_HEIGHT) / TABLE_STEP;
  const index = table * TABLE_LENGTH + (place | 0);
  return tables[index]! + (tables[index + 1]! - tables[index]!) * (place - (place | 0));
}

/** The prices on open ground where the line must be built in one way. */
export function forcedPrices(
  prices: SearchPrices,
  problem: Problem,
  kind: ForcedWorks['kind'],
): SearchPrices {
  const model = costModelOf(problem);
  const tables = prices.tables.slice();
  for (let index = 0; index < (prices.seesCrossSlope ? SLOPE_CLASSES : 1) * TABLE_LENGTH; index++) {
    const height = (index % TABLE_LENGTH) * TABLE_STEP - TABULATED_HEIGHT;
    tables[index] = model.metrePrice(height, slopeOfClass(Math.floor(index / TABLE_LENGTH)), false, kind);
  }
  return { ...prices, tables };
}

/** Fills the tables from `first` on. */
function copyForHighGround(
  { tables, dearest }: SearchPrices,
  { copies }: HighGround,
  first: number,
  { rules }: Problem,
): void {
  const depth = tunnelDepthOf(rules);
  const tunnel = tables[Math.max(0, Math.floor((TABULATED_HEIGHT - depth) / TABLE_STEP) - 1)]!;
  for (const [copy, { of, exposure, room }] of copies.entries()) {
    const open = (of < SLOPE_CLASSES ? of : 0) * TABLE_LENGTH;
    for (let entry = 0; entry < TABLE_LENGTH; entry++) {
      const height = heightOfEntry(entry);
      tables[(first + copy) * TABLE_LENGTH + entry] =
        tables[of * TABLE_LENGTH + entry]! +
        (height < -depth ? 0 : exposureAt(height, exposure, tunnel - tables[open + entry]!)) +
        dearest * MISSING_CLEARANCE_FACTOR * Math.max(0, height - room);
    }
  }
}

export function searchPrices(problem: Problem, aversion: Aversion = { bridge: 0, tunnel: 0 }): SearchPrices {
  const model = costModelOf(problem);
  const ofObstacles = [...problem.waters, ...problem.crossings]
    .map(passageOf)
    .filter((passage, index, all) => indexOfPassage(all, passage) === index);
  const passages = [...ofObstacles, ...floodPassages(problem)];
  const highest = Math.max(0, (problem.rules.maxBridgeHeight ?? Infinity) - BRIDGE_HEIGHT_MARGIN);
  const ordinary = (height: number, crossSlope: number, overWater = false): number => {
    const averse = (height > 0 ? aversion.bridge : -aversion.tunnel) * (height / AVERSION_HEIGHT);
    return model.metrePrice(height, crossSlope, overWater) * (1 + averse);
  };
  const usual = [-100, -1, 0, 1, 60].map((height) => ordinary(height, 0));
  const dearest = Math.max(...usual) || 1;
  // Length always costs something, or a line could wander without end.
  const cheapest = Math.max(Math.min(...usual), dearest / 1000);

  const levelTolerances = [
    ...new Set(problem.vias.flatMap((via) => (via.level === undefined ? [] : [via.levelTolerance]))),
  ];
  const all = tableCount({ passages, levelTolerances });
  const count = { slopeClasses: SLOPE_CLASSES, plain: SLOPE_CLASSES + passages.length, all };
  const highGround = highGroundOf(problem.rules, model.snow, cheapest, count);
  const tables = new Float32Array(
    new SharedArrayBuffer(4 * TABLE_LENGTH * tableCount({ passages, levelTolerances, highGround })),
  );
  const onLevel = new Float64Array(TABLE_LENGTH);
  for (let index = 0; index < all * TABLE_LENGTH; index++) {
    const table = Math.floor(index / TABLE_LENGTH);
    const height = heightOfEntry(index);
    const tolerance = levelTolerances[table - SLOPE_CLASSES - passages.length];
    if (tolerance !== undefined) {
      tables[index] =
        cheapest + MISSED_LEVEL_FACTOR * dearest * Math.max(0, Math.abs(height) - tolerance / 2);
      continue;
    }
    const passage = passages[table - SLOPE_CLASSES];
    const missing = passage ? Math.min(passage.above - height, passage.below + height, MOST_MISSING) : 0;
    const isBridged = passage?.overWater && height > -passage.below;
    // Most passages are priced as level ground is, and measuring its sections again would take long.
    const price =
      !passage || isBridged
        ? ordinary(height, passage ? 0 : slopeOfClass(table), isBridged)
        : onLevel[index % TABLE_LENGTH]!;
    if (table === 0) onLevel[index] = price;
    tables[index] =
      Math.max(cheapest, price) +
      dearest * (Math.max(0, height - highest) + MISSING_CLEARANCE_FACTOR * Math.max(0, missing));
  }
  const prices = {
    tables,
    highGround,
    passages,
    firstFloodTable: problem.rivers ? SLOPE_CLASSES + ofObstacles.length : 0,
    levelTolerances,
    seesCrossSlope: model.seesCrossSlope,
    perRadian: model.perRadian,
    perMetreOfRise: model.perMetreOfRise,
    cheapest,
    dearest,
  };
  if (highGround) copyForHighGround(prices, highGround, all, problem);
  return prices;
}

/** The same prices for a line that stood too high: they start to rise `metres` lower, and rise far more steeply. */
export function withLowerBridges(prices: SearchPrices, { rules }: Problem, metres: number): SearchPrices {
  const highest = Math.max(0, (rules.maxBridgeHeight ?? Infinity) - BRIDGE_HEIGHT_MARGIN - metres);
  const overGround = SLOPE_CLASSES + prices.passages.length;
  const tables = prices.tables.slice();
  for (let table = 0; table < tableCount(prices); table++) {
    if (plainTableOf(prices, table) >= overGround) continue;
    for (let index = table * TABLE_LENGTH; index < (table + 1) * TABLE_LENGTH; index++)
      tables[index]! += TOO_HIGH_FACTOR * prices.dearest * Math.max(0, heightOfEntry(index) - highest);
  }
  return { ...prices, tables };
}
