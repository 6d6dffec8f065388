import { bisectLeft } from 'd3-array';
import type { ForcedWorks } from '../../alignment/alignment';
import type { CostModel } from '../../cost/cost-model';
import { costModelOf } from '../../cost/models';
import { COVER_UNDER_BUILDINGS } from '../../land/claims';
import { AREA_CLASSES } from '../../land/map/map-features';
import { STATION_LEVEL_TOLERANCE, type Problem, type Via } from '../../problem/problem';
import { tunnelDepthOf } from '../../rules/rules';
import { groundClassesOf, type GroundClasses } from './ground-classes';
import { exposureAt, highGroundOf, type HighGround } from './high-ground';
import { isSamePassage, missingAt, passagesOf, type Passage } from './passages';

/** The cost model as the search sees it: a price per metre that depends only on the place and the level. */
export interface SearchPrices {
  /** By height over the ground: the open tables, then one for each passage, and for each tolerance of a via's level. */
  tables: Float32Array;
  /** How many are for open ground: one for each class of cross slope, in each class of ground. */
  openTables: number;
  groundClasses?: GroundClasses;
  /** Whether the work raster has tolls. A line further under the ground than `tollDepth` pays none. */
  hasTolls: boolean;
  tollDepth: number;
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
/** A station is long, and must never pay so much for its ground that it would rather not be built. */
const STATION_WEIGHT = 0.3;
const MOST_MISSING_AT_STATION = 2.5;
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

function slopeOfClass(slopeClass: number): number {
  return (slopeClass * SLOPE_CLASS_WIDTH) ** 2;
}

/** These two are of an open table. */
export function slopeOfTable(table: number): number {
  return slopeOfClass(table % SLOPE_CLASSES);
}

export function classOfTable(table: number): number {
  return Math.floor(table / SLOPE_CLASSES);
}

/** The cost model in each class of ground. */
export function modelsOf(
  problem: Problem,
  { groundClasses }: Pick<SearchPrices, 'groundClasses'>,
): CostModel[] {
  return (groundClasses?.places ?? [undefined]).map((place) => costModelOf(problem, place));
}

export function tableCount({
  openTables,
  passages,
  levelTolerances,
  highGround,
}: Pick<SearchPrices, 'openTables' | 'passages' | 'levelTolerances' | 'highGround'>): number {
  return openTables + passages.length + levelTolerances.length + (highGround?.copies.length ?? 0);
}

/** The table that one for high ground is a copy of; any other is its own. */
export function plainTableOf(
  { openTables, passages, levelTolerances, highGround }: SearchPrices,
  table: number,
): number {
  return highGround?.copies[table - tableCount({ openTables, passages, levelTolerances })]?.of ?? table;
}

/** The table that prices a level by its distance from the via point's. */
export function tableForVia(
  { openTables, passages, levelTolerances }: SearchPrices,
  via: Pick<Via, 'levelTolerance'>,
): number {
  return openTables + passages.length + levelTolerances.indexOf(via.levelTolerance);
}

export function tableFor({ openTables, passages }: SearchPrices, passage: Passage): number {
  return openTables + passages.findIndex((other) => isSamePassage(passage, other));
}

/** The table for keeping `above` over the ground, for a flood or over a channel. A later table asks for more. */
export function tableForFlood({ firstFloodTable }: SearchPrices, above: number, overWater: boolean): number {
  const heights = overWater ? CHANNEL_HEIGHTS : FLOOD_HEIGHTS;
  const place = Math.min(heights.length - 1, bisectLeft(heights, above));
  return firstFloodTable + (overWater ? FLOOD_HEIGHTS.length : 0) + place;
}

/** What a table asks for a flood or a channel, if it is one of theirs. */
export function floodPassageOf(
  { openTables, firstFloodTable, passages }: SearchPrices,
  table: number,
): Passage | undefined {
  return firstFloodTable > 0 && table >= firstFloodTable ? passages[table - openTables] : undefined;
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
  const models = modelsOf(problem, prices);
  const tables = prices.tables.slice();
  for (let index = 0; index < (prices.seesCrossSlope ? prices.openTables : 1) * TABLE_LENGTH; index++) {
    const table = Math.floor(index / TABLE_LENGTH);
    tables[index] = models[classOfTable(table)]!.metrePrice(
      heightOfEntry(index),
      slopeOfTable(table),
      false,
      kind,
    );
  }
  return { ...prices, tables };
}

/** Fills the tables from `first` on. */
function copyForHighGround(
  { tables, openTables, dearest }: SearchPrices,
  { copies }: HighGround,
  first: number,
  { rules }: Problem,
): void {
  const depth = tunnelDepthOf(rules);
  const tunnel = tables[Math.max(0, Math.floor((TABULATED_HEIGHT - depth) / TABLE_STEP) - 1)]!;
  for (const [copy, { of, exposure, room }] of copies.entries()) {
    const open = (of < openTables ? of : 0) * TABLE_LENGTH;
    for (let entry = 0; entry < TABLE_LENGTH; entry++) {
      const height = heightOfEntry(entry);
      tables[(first + copy) * TABLE_LENGTH + entry] =
        tables[of * TABLE_LENGTH + entry]! +
        (height < -depth ? 0 : exposureAt(height, exposure, tunnel - tables[open + entry]!)) +
        dearest * MISSING_CLEARANCE_FACTOR * Math.max(0, height - room);
    }
  }
}

/** One depth serves for all tolls: that at which a line is in tunnel by choice, and harms nothing over it. */
function tollsOf(problem: Problem, model: CostModel): Pick<SearchPrices, 'hasTolls' | 'tollDepth'> {
  const { map, costRasters, softZones = [], pricedZones, rules } = problem;
  const areas = [...softZones, ...(map ? AREA_CLASSES.map((name) => map.classes[name]) : [])];
  let tollDepth = areas.reduce((most, { below }) => Math.max(most, below ?? 0), COVER_UNDER_BUILDINGS);
  const isOpen = (depth: number): boolean =>
    model.metrePrice(-depth, 0) < model.metrePrice(-depth, 0, false, 'tunnel');
  while (tollDepth < tunnelDepthOf(rules) && isOpen(tollDepth)) tollDepth++;
  const hasLandPrice = model.landWidth > 0 && pricedZones.some(({ landPrice }) => landPrice > 0);
  return { tollDepth, hasTolls: hasLandPrice || areas.length > 0 || costRasters !== undefined };
}

export function searchPrices(problem: Problem, aversion: Aversion = { bridge: 0, tunnel: 0 }): SearchPrices {
  const groundClasses = groundClassesOf(problem);
  const models = modelsOf(problem, { groundClasses });
  const model = models[0]!;
  const openTables = SLOPE_CLASSES * models.length;
  const ofObstacles = passagesOf(problem);
  const passages = [...ofObstacles, ...floodPassages(problem)];
  const highest = Math.max(0, (problem.rules.maxBridgeHeight ?? Infinity) - BRIDGE_HEIGHT_MARGIN);
  const ordinary = (
    height: number,
    table: number,
    overWater = false,
    forced?: ForcedWorks['kind'],
  ): number => {
    const averse = (height > 0 ? aversion.bridge : -aversion.tunnel) * (height / AVERSION_HEIGHT);
    return (
      models[classOfTable(table)]!.metrePrice(height, slopeOfTable(table), overWater, forced) * (1 + averse)
    );
  };
  const usual = [-100, -1, 0, 1, 60].map((height) => ordinary(height, 0));
  const dearest = Math.max(...usual) || 1;
  // Length always costs something, or a line could wander without end.
  const cheapest = Math.max(Math.min(...usual), dearest / 1000);

  const levelTolerances = [
    ...new Set([
      ...problem.vias.flatMap((via) => (via.level === undefined ? [] : [via.levelTolerance])),
      ...problem.stations.flatMap(({ level }) => (level === undefined ? [] : [STATION_LEVEL_TOLERANCE])),
    ]),
  ];
  const all = tableCount({ openTables, passages, levelTolerances });
  const count = { open: openTables, plain: openTables + passages.length, all };
  const highGround = highGroundOf(problem.rules, model.snow, cheapest, count);
  const tables = new Float32Array(
    new SharedArrayBuffer(
      4 * TABLE_LENGTH * tableCount({ openTables, passages, levelTolerances, highGround }),
    ),
  );
  const onLevel = new Float64Array(TABLE_LENGTH);
  for (let index = 0; index < all * TABLE_LENGTH; index++) {
    const table = Math.floor(index / TABLE_LENGTH);
    const height = heightOfEntry(index);
    const tolerance = levelTolerances[table - openTables - passages.length];
    if (tolerance !== undefined) {
      tables[index] =
        cheapest + MISSED_LEVEL_FACTOR * dearest * Math.max(0, Math.abs(height) - tolerance / 2);
      continue;
    }
    const passage = passages[table - openTables];
    const mostMissing = passage?.isStation ? MOST_MISSING_AT_STATION : MOST_MISSING;
    const missing = passage
      ? Math.min(missingAt(passage, height) * (passage.isStation ? STATION_WEIGHT : 1), mostMissing)
      : 0;
    const isBridged = passage?.overWater && height > -passage.below;
    // Most passages are priced as level ground is, and measuring its sections again would take long.
    const structure = passage?.needsStructure ? (height > 0 ? 'bridge' : 'tunnel') : undefined;
    const price =
      !passage || isBridged || structure
        ? ordinary(height, passage ? 0 : table, isBridged, structure)
        : onLevel[index % TABLE_LENGTH]!;
    if (table === 0) onLevel[index] = price;
    tables[index] =
      Math.max(cheapest, price) +
      dearest * (Math.max(0, height - highest) + MISSING_CLEARANCE_FACTOR * Math.max(0, missing));
  }
  const prices = {
    tables,
    openTables,
    groundClasses,
    ...tollsOf(problem, model),
    highGround,
    passages,
    firstFloodTable: problem.rivers ? openTables + ofObstacles.length : 0,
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
  const overGround = prices.openTables + prices.passages.length;
  const tables = prices.tables.slice();
  for (let table = 0; table < tableCount(prices); table++) {
    if (plainTableOf(prices, table) >= overGround) continue;
    for (let index = table * TABLE_LENGTH; index < (table + 1) * TABLE_LENGTH; index++)
      tables[index]! += TOO_HIGH_FACTOR * prices.dearest * Math.max(0, heightOfEntry(index) - highest);
  }
  return { ...prices, tables };
}
