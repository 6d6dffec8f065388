// What a line must pass at some distance over or under it. Each set of such terms has a price table.
import { isPlainZone } from '../../land/claims';
import type { AvoidedZone, CrossingTerms, Water } from '../../land/land';
import { crossingTermsOf, UNGAUGED_RIVER } from '../../land/map/land-near';
import { AREA_CLASSES, WAY_CLASSES } from '../../land/map/map-features';
import type { Problem } from '../../problem/problem';
import type { Section } from '../../problem/section';
import { levelCrossingRange, yieldsToLine } from '../../works/road-crossings';

/** The line is at least `above` over it, or `below` under it. */
export interface Passage {
  above: number;
  below: number;
  overWater: boolean;
  /** Whether no bank or cutting will do, however high or deep. */
  needsStructure?: boolean;
  /** The heights at which a level crossing will do as well. */
  atGrade?: { low: number; high: number };
  /** Whether it is no obstacle at all, but the ground that a station must keep near. */
  isStation?: boolean;
}

export function waterPassage({ clearance }: Pick<Water, 'clearance'>): Passage {
  return { above: clearance, below: Infinity, overWater: true };
}

export function wayPassage(terms: CrossingTerms, section: Section): Passage {
  const { above = Infinity, below = Infinity } = terms;
  const atGrade = levelCrossingRange(terms, section);
  return { above, below: below + (section.trackDepth ?? 0), overWater: false, ...(atGrade && { atGrade }) };
}

/** Undefined if no line may pass. */
export function zonePassage({ above, below }: Pick<AvoidedZone, 'above' | 'below'>): Passage | undefined {
  if (isPlainZone({ above, below })) return undefined;
  return { above: above ?? Infinity, below: below ?? Infinity, overWater: false, needsStructure: true };
}

/** Undefined if stations may lie anywhere. On wet ground, a station is on a bank that clears any ordinary flood. */
export function stationPassages({
  stationWorks,
}: Pick<Problem, 'stationWorks'>): { dry: Passage; wet: Passage } | undefined {
  if (!stationWorks) return undefined;
  const { maxHeight, maxDepth } = stationWorks;
  const between = (low: number, high: number): Passage => ({
    above: Infinity,
    below: Infinity,
    overWater: false,
    atGrade: { low, high },
    isStation: true,
  });
  return { dry: between(-maxDepth, maxHeight), wet: between(maxHeight / 4, maxHeight) };
}

const LEVEL_ERROR = 2.5;

/** The metres by which a height misses the nearest that is allowed; 0 or less if it is one. */
export function missingAt({ above, below, atGrade }: Passage, height: number): number {
  // The aim is well inside that range, as no draft's profile is known better.
  const margin = atGrade ? Math.min(LEVEL_ERROR, (atGrade.high - atGrade.low) / 4) : 0;
  const offGrade = atGrade ? Math.max(atGrade.low - height, height - atGrade.high) + margin : Infinity;
  return Math.min(above - height, below + height, offGrade);
}

export const isSamePassage = (one: Passage, other: Passage): boolean =>
  one.above === other.above &&
  one.below === other.below &&
  one.overWater === other.overWater &&
  one.needsStructure === other.needsStructure &&
  one.isStation === other.isStation &&
  one.atGrade?.low === other.atGrade?.low;

/** Each once. An edit of a map does not say what its feature is, so it is tried on every class. */
export function passagesOf(problem: Problem): Passage[] {
  const { waters, crossings, zones, map, rivers, section, stations, rules } = problem;
  const ofWays = (ways: readonly CrossingTerms[]): Passage[] =>
    ways.filter((way) => !yieldsToLine(way)).map((way) => wayPassage(way, section));
  const all = [...waters.map(waterPassage), ...ofWays(crossings), ...zones.map(zonePassage)];
  if (stations.length > 0 || rules.maxStationSpacing !== undefined)
    all.push(...Object.values(stationPassages(problem) ?? {}));
  for (const edit of map ? [{}, ...map.edits.values()] : []) {
    const { classes } = map!;
    const areas = AREA_CLASSES.map((name) => ({ ...classes[name], ...edit })).filter(
      ({ avoid }) => avoid === 'always',
    );
    all.push(
      waterPassage({ clearance: { ...classes.lake, ...edit }.clearance ?? 0 }),
      ...ofWays([
        ...WAY_CLASSES.map((name) => crossingTermsOf({ ...classes[name], ...edit })),
        ...(rivers ? [] : [UNGAUGED_RIVER]),
      ]),
      ...areas.map(({ above, below }) =>
        zonePassage({ above: above ?? undefined, below: below ?? undefined }),
      ),
    );
  }
  const passages: Passage[] = [];
  for (const passage of all)
    if (passage && !passages.some((other) => isSamePassage(passage, other))) passages.push(passage);
  return passages;
}
