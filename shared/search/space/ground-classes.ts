// Each kind of ground, and each price of borrow and spoil, needs its own price tables. The search tells apart only so many.
import { bisectCenter, least, range } from 'd3-array';
import { lerp, type Point } from '../../base/geometry';
import { expectedEarthPrices, usualPlace, type GroundPlace } from '../../cost/ground-place';
import { costModelOf } from '../../cost/models';
import { cellsInside } from '../../land/cells-of';
import { strataOf, type Geology } from '../../land/geology';
import type { EarthSite } from '../../land/land';
import type { Prices } from '../../problem/prices';
import type { Problem } from '../../problem/problem';
import type { WorkRaster } from './work-raster';

/** A class is a kind of ground, a tier of borrow and a tier of spoil. Class 0 is the usual place. */
export interface GroundClasses {
  places: GroundPlace[];
  /** By the geology's column: the first of its kind's classes. */
  firstOfColumn: number[];
  /** What each tier saves against the general price, from nothing upwards. */
  savings: Record<'borrow' | 'spoil', number[]>;
}

const MOST_CLASSES = 48;
const MOST_TIERS = 12;
/** Two columns are alike if a line costs much the same in both at these heights. */
const TELLING_HEIGHTS = [-4, -10, -18, -60];

/** Columns that stand for the rest, each the most unlike those before it; and for each column, its likest of them. */
function kindsOfGround(problem: Problem, geology: Geology, usual: GroundPlace, most: number) {
  const columns = range(geology.columns.length);
  const marks = columns.map((column) => {
    const model = costModelOf(problem, { ...usual, strata: strataOf(geology, column) });
    return TELLING_HEIGHTS.map((height) => Math.log(1 + model.metrePrice(height, 0.2)));
  });
  const apart = (one: number, other: number): number =>
    Math.hypot(...marks[one]!.map((mark, at) => mark - marks[other]![at]!));
  const kinds = [0];
  const likest = (column: number): number => least(kinds, (kind) => apart(column, kind))!;
  while (kinds.length < most) {
    const oddest = least(columns, (column) => -apart(column, likest(column)))!;
    if (apart(oddest, likest(oddest)) === 0) break;
    kinds.push(oddest);
  }
  return { kinds, kindOf: columns.map((column) => kinds.indexOf(likest(column))) };
}

/** Undefined if all ground is alike. */
export function groundClassesOf(problem: Problem): GroundClasses | undefined {
  const { costs, geology, haulage } = problem;
  if (costs.model === 'bell') return undefined;
  const usual = usualPlace(costs, problem);
  const expected = expectedEarthPrices(costs, problem);
  const greatestSaving = (item: 'borrow' | 'spoil', sites: EarthSite[] = []): number =>
    sites.reduce((most, site) => Math.max(most, costs[item] - expected[item](site)), 0);
  const greatest = {
    borrow: greatestSaving('borrow', haulage?.pits),
    spoil: greatestSaving('spoil', haulage?.tips),
  };
  const tiered = Object.values(greatest).filter((saving) => saving > 0).length;
  const { kinds, kindOf } = geology
    ? kindsOfGround(problem, geology, usual, MOST_CLASSES / 2 ** tiered)
    : { kinds: [0], kindOf: [0] };
  if (kinds.length === 1 && tiered === 0) return undefined;
  const tiers = Math.min(MOST_TIERS, Math.floor((MOST_CLASSES / kinds.length) ** (1 / tiered)));
  const tiersUpTo = (most: number): number[] =>
    most > 0 ? range(tiers).map((tier) => lerp(0, most, tier / (tiers - 0.5))) : [0];
  const savings = { borrow: tiersUpTo(greatest.borrow), spoil: tiersUpTo(greatest.spoil) };
  const places = kinds.flatMap((column) =>
    savings.borrow.flatMap((onBorrow) =>
      savings.spoil.map((onSpoil) => ({
        strata: geology && strataOf(geology, column),
        borrow: costs.borrow - onBorrow,
        spoil: costs.spoil - onSpoil,
      })),
    ),
  );
  return { places, savings, firstOfColumn: kindOf.map((kind) => (kind * places.length) / kinds.length) };
}

/** Gives what is added to a column's first class at a place. */
export function tierFinder({ savings }: GroundClasses, problem: Problem): (place: Point) => number {
  const costs = problem.costs as Prices;
  const expected = expectedEarthPrices(costs, problem);
  const tierOf = (item: 'borrow' | 'spoil', place: Point): number =>
    savings[item].length > 1 ? bisectCenter(savings[item], costs[item] - expected[item](place)) : 0;
  return (place) => tierOf('borrow', place) * savings.spoil.length + tierOf('spoil', place);
}

/** Marks rows `first` to `end` − 1. */
export function markGround(
  { frame, fields }: WorkRaster,
  problem: Problem,
  classes: GroundClasses,
  { first, end }: { first: number; end: number },
): void {
  const { west, cellSize, columns } = frame;
  const band = { ...frame, south: frame.south + first * cellSize, rows: end - first };
  const marks = fields.groundClass.subarray(first * columns, end * columns);
  for (const { rings, column } of problem.geology?.zones ?? [])
    cellsInside(band, rings, (cell) => (marks[cell] = classes.firstOfColumn[column]!));
  if (!problem.haulage) return;
  const tierAt = tierFinder(classes, problem);
  for (let cell = 0; cell < marks.length; cell++)
    marks[cell]! += tierAt({
      x: west + (cell % columns) * cellSize,
      y: band.south + Math.floor(cell / columns) * cellSize,
    });
}
