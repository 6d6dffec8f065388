// The levels that rivers ask of a line. The checker and the search both take them from here.
import type { SampledLine } from '../alignment/sampled-line';
import { MOST_DIVERTED, MOST_IN_CULVERT } from '../land/rivers/hydraulics';
import type { Rivers } from '../land/rivers/rivers';
import type { RiversAlong } from '../land/rivers/rivers-along';
import type { Problem } from '../problem/problem';
import { culvertFor, roomFor } from './culverts';

/** From the underside of a bridge to the formation. */
export const DECK_DEPTH = 1.5;

export const RIVER_RULES = ['floodLevel', 'culvertCover', 'bridgeFreeboard'] as const;

/** By sample. */
export interface RiverDemands {
  /** The least level of a line that is not in tunnel, and the place in `RIVER_RULES` of the rule that sets it. */
  least: Float64Array;
  rule: Uint8Array;
  /** The same, but lower on the ramps from the two ends. */
  eased: Float64Array;
  /** The highest level of a tunnel. */
  highestTunnel: Float64Array;
}

/** A ramp makes up this much at most. It starts a little under its end, which may itself be too low. */
const RAMP = { mostRise: 8, startsUnder: 1 };
/** A ramp takes this share of the ruling gradient, since curves and vertical curves take some of the rest. */
const RAMP_SHARE = 0.5;
const USUAL_GRADIENT = 0.02;
const USUAL_GRADE_LENGTH = 200;

/**
 * The level that is asked for in place of `level`, `away` from an end. The user has fixed that end, perhaps under the
 * flood or beside a river, so the line is given room to climb from it.
 */
export function rampFrom(problem: Pick<Problem, 'from' | 'to' | 'rules'>, name: 'from' | 'to') {
  const {
    maxGradient = USUAL_GRADIENT,
    maxGradeChange = Infinity,
    minGradeLength = USUAL_GRADE_LENGTH,
  } = problem.rules;
  const end = problem[name];
  const gradient = Math.min(RAMP_SHARE * maxGradient, maxGradeChange);
  // A joined track holds its own gradient for a grade line, and needs another to turn upwards.
  const lead = end.gradient === undefined ? 0 : 2 * minGradeLength;
  const fall = lead * Math.max(0, (name === 'from' ? -1 : 1) * (end.gradient ?? 0));
  return (level: number, away: number): number => {
    const climb = gradient * Math.max(0, away - lead) - RAMP.startsUnder - fall;
    return Math.max(Math.min(level, end.level + climb), level - Math.max(0, RAMP.mostRise - climb));
  };
}

export function riverDemands(
  line: SampledLine,
  { flood, channel, crossings }: RiversAlong,
  { freeboard, culvertCover, riverCover }: Rivers,
  problem: Pick<Problem, 'from' | 'to' | 'rules'>,
): RiverDemands {
  const least = new Float64Array(line.count).fill(-Infinity);
  const rule = new Uint8Array(line.count);
  const highestTunnel = new Float64Array(line.count).fill(Infinity);
  const ask = (index: number, level: number, name: (typeof RIVER_RULES)[number]): void => {
    if (name !== 'floodLevel') highestTunnel[index] = line.ground[index]! - riverCover;
    if (level > least[index]!) [least[index], rule[index]] = [level, RIVER_RULES.indexOf(name)];
  };
  for (let index = 0; index < line.count; index++) {
    if (channel[index]) ask(index, flood[index]! + freeboard + DECK_DEPTH, 'bridgeFreeboard');
    else if (flood[index]! > -Infinity) ask(index, flood[index]! + freeboard, 'floodLevel');
  }
  for (const { index, discharge } of crossings) {
    if (discharge <= MOST_DIVERTED || discharge > MOST_IN_CULVERT) continue;
    ask(index, line.ground[index]! + roomFor(culvertFor(discharge), culvertCover), 'culvertCover');
  }
  const [fromStart, fromEnd] = [rampFrom(problem, 'from'), rampFrom(problem, 'to')];
  const eased = least.slice();
  for (let index = 0; index < line.count; index++) {
    const [level, chainage] = [least[index]!, line.chainage[index]!];
    if (level > -Infinity)
      eased[index] = Math.min(fromStart(level, chainage), fromEnd(level, line.length - chainage));
  }
  return { least, rule, eased, highestTunnel };
}
